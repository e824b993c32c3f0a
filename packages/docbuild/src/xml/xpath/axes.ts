import type { XPathNode } from './nodes';

/** Gives the nodes along an axis, the nearest first. */
export type Axis = (node: XPathNode) => readonly XPathNode[];

/** A node and all within it, in document order, added to `found`. */
export function withDescendants(node: XPathNode, found: XPathNode[] = []): XPathNode[] {
  found.push(node);
  for (const child of node.children) withDescendants(child, found);
  return found;
}

/** A node and all around it, the nearest first. */
export function withAncestors(node: XPathNode | undefined): XPathNode[] {
  const found: XPathNode[] = [];
  for (let current = node; current; current = current.parent) found.push(current);
  return found;
}

const after: Axis = ({ parent, index }) => parent?.children.slice(Math.max(index + 1, 0)) ?? [];
const before: Axis = ({ parent, index }) =>
  parent?.children.slice(0, Math.max(index, 0)).reverse() ?? [];

/** The thirteen axes of XPath 1.0. */
export const AXES: ReadonlyMap<string, Axis> = new Map<string, Axis>([
  ['self', (node) => [node]],
  ['child', (node) => node.children],
  ['parent', ({ parent }) => (parent ? [parent] : [])],
  ['attribute', (node) => node.attributes],
  ['namespace', (node) => node.namespaces],
  ['descendant', (node) => withDescendants(node).slice(1)],
  ['descendant-or-self', (node) => withDescendants(node)],
  ['ancestor', ({ parent }) => withAncestors(parent)],
  ['ancestor-or-self', withAncestors],
  ['following-sibling', (node) => (node.index < 0 ? [] : after(node))],
  ['preceding-sibling', before],
  [
    'following',
    (node) =>
      withAncestors(node)
        .flatMap(after)
        .flatMap((sibling) => withDescendants(sibling)),
  ],
  [
    'preceding',
    (node) =>
      withAncestors(node)
        .flatMap(before)
        .flatMap((sibling) => withDescendants(sibling).reverse()),
  ],
]);
