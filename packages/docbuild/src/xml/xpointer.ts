import { idOf, isElement } from './elements';
import { XML_NAMESPACE } from './namespace-rules';
import type { XmlElement, XmlNode } from './types';
import { compileXPath } from './xpath/compile';
import { XPathError } from './xpath/error';
import { XPathNode } from './xpath/nodes';
import { toNodes, type Evaluation } from './xpath/values';

const SCHEME_START = /\s*([\w:.-]+)\(/y;
const IN_DATA = /\^.|[()]/gs;
const PATH_SCHEMES = ['xpointer', 'xpath', 'xpath1'];
/** Paths within filters multiply, so a short pointer could otherwise run for years. */
const MAX_VISITS = 5_000_000;

type Exclusion = (element: XmlElement) => boolean;

interface View extends Pick<Evaluation, 'root' | 'byId'> {
  isExcluded?: Exclusion;
  selections: Map<string, Selection>;
}

/** One file of shared parts may be pointed into thousands of times. */
const views = new WeakMap<readonly XmlNode[], View>();

/** The nodes that a pointer selects, or why it cannot be followed. */
export type Selection = { nodes: XmlNode[] } | { error: string };

/**
 * Follows a bare id, or the first `element()` or `xpointer()` of a pointer that finds anything.
 * Where elements share an id, it names one that the profile keeps.
 */
export function selectNodes(
  nodes: readonly XmlNode[],
  pointer: string,
  isExcluded?: Exclusion,
): Selection {
  const view = viewOf(nodes, isExcluded);
  let selection = view.selections.get(pointer);
  try {
    selection ??= { nodes: select(view, pointer).flatMap(toIncluded) };
  } catch (error) {
    if (!(error instanceof XPathError)) throw error;
    selection = { error: error.message };
  }
  view.selections.set(pointer, selection);
  return selection;
}

function viewOf(nodes: readonly XmlNode[], isExcluded?: Exclusion): View {
  const known = views.get(nodes);
  if (known && known.isExcluded === isExcluded) return known;
  const root = XPathNode.rootOf(nodes);
  const byId = idFinder(root, nodes, isExcluded);
  const view = { root, byId, isExcluded, selections: new Map() };
  views.set(nodes, view);
  return view;
}

function toIncluded(node: XPathNode): XmlNode[] {
  if (node.index < 0) throw new XPathError('it selects an attribute, which cannot be included');
  return node.kind === 'root' ? node.children.map(({ source }) => source) : [node.source];
}

function select({ root, byId }: View, pointer: string): readonly XPathNode[] {
  const bindings = new Map([['xml', XML_NAMESPACE]]);
  const evaluation: Evaluation = { root, bindings, spend: budget(), byId };
  if (!pointer.includes('(')) return byChildSequence(pointer.trim(), evaluation);
  // As the standard says, a part that fails gives way to the next.
  let failure: XPathError | undefined;
  let wasFollowed = false;
  for (const { scheme, data } of partsOf(pointer)) {
    const [, prefix, uri] = (scheme === 'xmlns' && /^\s*([^\s=]+)\s*=\s*(.*)$/s.exec(data)) || [];
    if (prefix && uri) bindings.set(prefix, uri.trim());
    if (scheme !== 'element' && !PATH_SCHEMES.includes(scheme)) continue;
    try {
      const found =
        scheme === 'element'
          ? byChildSequence(data, evaluation)
          : toNodes(compileXPath(data)({ node: root, position: 1, size: 1, evaluation }));
      if (found.length > 0) return found;
      wasFollowed = true;
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      failure ??= error;
    }
  }
  if (wasFollowed) return [];
  throw failure ?? new XPathError('it has neither element() nor xpointer()');
}

function budget(): Evaluation['spend'] {
  let visits = 0;
  return (more) => {
    visits += more;
    if (visits > MAX_VISITS) throw new XPathError(`it visits more than ${MAX_VISITS} nodes`);
  };
}

/** The index holds paths through our own tree, as XPath's view of a whole manual would be large. */
function idFinder(
  root: XPathNode,
  top: readonly XmlNode[],
  isExcluded: Exclusion = () => false,
): Evaluation['byId'] {
  let paths: Map<string, XmlElement[]> | undefined;
  const open: XmlElement[] = [];
  const index = (nodes: readonly XmlNode[], found: Map<string, XmlElement[]>): typeof found => {
    for (const node of nodes) {
      if (!isElement(node)) continue;
      open.push(node);
      const id = idOf(node);
      const earlier = id && found.get(id);
      if (id && (!earlier || (earlier.some(isExcluded) && !open.some(isExcluded)))) {
        found.set(id, [...open]);
      }
      index(node.children, found);
      open.pop();
    }
    return found;
  };
  return (id) =>
    (paths ??= index(top, new Map()))
      .get(id)
      ?.reduce<XPathNode | undefined>(
        (node, element) => node?.children.find(({ source }) => source === element),
        root,
      );
}

function byChildSequence(sequence: string, { root, byId }: Evaluation): XPathNode[] {
  const [id, ...positions] = sequence.split('/');
  let node = id ? byId(id) : root;
  for (const position of positions) {
    node = node?.children.filter(({ kind }) => kind === 'element')[Number(position) - 1];
  }
  return node && node !== root ? [node] : [];
}

/** Each `scheme(data)`. Parentheses in the data are balanced, or escaped with `^`. */
function* partsOf(pointer: string): Generator<{ scheme: string; data: string }> {
  for (let offset = 0; offset < pointer.trimEnd().length;) {
    SCHEME_START.lastIndex = offset;
    const scheme = SCHEME_START.exec(pointer)?.[1];
    if (!scheme) throw new XPathError('expected a scheme such as xpointer(...)');
    const start = (IN_DATA.lastIndex = SCHEME_START.lastIndex);
    for (let depth = 1; depth > 0;) {
      const found = IN_DATA.exec(pointer)?.[0];
      if (!found) throw new XPathError(`${scheme}( is never closed`);
      depth += Number(found === '(') - Number(found === ')');
    }
    offset = IN_DATA.lastIndex;
    yield { scheme, data: pointer.slice(start, offset - 1).replace(/\^([()^])/g, '$1') };
  }
}
