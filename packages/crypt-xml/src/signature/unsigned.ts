import { walk, type XmlDocument, type XmlNode } from '../xml/tree';
import { isSignature } from '../xmlenc/elements';

/**
 * Takes the signature, and the comments if asked, out of a tree that is only to be queried. Anyone
 * can move the one and add the others, to shift what an XPath counts or to cut a text in two.
 */
export function dropUnsigned(document: XmlDocument, andComments: boolean): void {
  const { root } = document;
  root.children = without(root.children, isSignature);
  if (!andComments) return;
  document.children = without(document.children, isComment);
  walk(root, (element) => void (element.children = without(element.children, isComment)));
}

function isComment(node: XmlNode): boolean {
  return typeof node === 'object' && node.kind === 'comment';
}

function without(nodes: XmlNode[], isDropped: (node: XmlNode) => boolean): XmlNode[] {
  const kept: XmlNode[] = [];
  for (const node of nodes) {
    const last = kept.at(-1);
    if (typeof node === 'string' && typeof last === 'string') kept[kept.length - 1] = last + node;
    else if (!isDropped(node)) kept.push(node);
  }
  return kept;
}
