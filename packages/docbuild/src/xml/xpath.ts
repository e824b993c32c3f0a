import { idOf, isElement, textOf, visitElements } from './elements';
import type { XmlElement, XmlNode } from './types';
import { Tokens, UnsupportedXPath } from './xpath-tokens';

/** An attribute is a text in a list of nodes. */
type Value = XmlNode[] | string | number | boolean;
interface Focus {
  top: XmlElement;
  node: XmlNode;
  position: number;
  size: number;
  work: { visits: number };
}
type Expression = (focus: Focus) => Value;

/** Paths within filters multiply, so a short pointer could otherwise run for years. */
const MAX_VISITS = 5_000_000;

const isTrue = (value?: Value): boolean => (Array.isArray(value) ? value.length > 0 : !!value);
const text = (value: Value = ''): string =>
  Array.isArray(value) ? textOf(value[0] ?? '') : String(value);
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function nodesOf(value?: Value): XmlNode[] {
  if (!Array.isArray(value)) throw new UnsupportedXPath();
  return value;
}

function nameOf({ node }: Focus, of: Value = [node]): string {
  const [first] = nodesOf(of);
  return isElement(first) ? first.name : '';
}

const FUNCTIONS = new Map<string, (focus: Focus, ...values: Value[]) => Value>([
  ['id', ({ top }, id) => byId(top, text(id))],
  ['not', (_, value) => !isTrue(value)],
  ['last', ({ size }) => size],
  ['position', ({ position }) => position],
  ['count', (_, nodes) => nodesOf(nodes).length],
  ['contains', (_, whole, part) => text(whole).includes(text(part))],
  ['starts-with', (_, whole, part) => text(whole).startsWith(text(part))],
  ['normalize-space', ({ node }, value = [node]) => text(value).trim().replace(/\s+/g, ' ')],
  ['name', nameOf],
  ['local-name', (focus, nodes) => localName(nameOf(focus, nodes))],
]);

const AXES = new Map<string, (node: XmlNode) => XmlNode[]>([
  ['self', (node) => [node]],
  ['child', (node) => (isElement(node) ? node.children : [])],
  ['descendant', (node) => withDescendants(node).slice(1)],
  ['descendant-or-self', (node) => withDescendants(node)],
]);

type Operator = (left: Value, right: Value, focus: Focus) => Value;

function comparison(test: (a: string, b: string) => boolean): Operator {
  const texts = (value: Value): string[] =>
    Array.isArray(value) ? value.map(textOf) : [String(value)];
  return (left, right) => texts(left).some((a) => texts(right).some((b) => test(a, b)));
}

/** From the loosest to the tightest. */
const OPERATORS: Record<string, Operator>[] = [
  { or: (a, b) => isTrue(a) || isTrue(b) },
  { and: (a, b) => isTrue(a) && isTrue(b) },
  { '=': comparison((a, b) => a === b), '!=': comparison((a, b) => a !== b) },
  {
    '<': comparison((a, b) => Number(a) < Number(b)),
    '>': comparison((a, b) => Number(a) > Number(b)),
    '<=': comparison((a, b) => Number(a) <= Number(b)),
    '>=': comparison((a, b) => Number(a) >= Number(b)),
  },
  {
    '+': (a, b) => Number(text(a)) + Number(text(b)),
    '-': (a, b) => Number(text(a)) - Number(text(b)),
  },
  { '|': (a, b, { top }) => inOrder([...nodesOf(a), ...nodesOf(b)], top) },
];

/** The nodes below `top` that a downward path selects, or null for any other expression. */
export function byPath(top: XmlElement, path: string): XmlNode[] | null {
  try {
    const tokens = new Tokens(path);
    const expression = parseExpression(tokens);
    tokens.expect('');
    const nodes = nodesOf(
      expression({ top, node: top, position: 1, size: 1, work: { visits: 0 } }),
    );
    return nodes.flatMap((node) => (node === top ? top.children : node));
  } catch (error) {
    if (error instanceof UnsupportedXPath) return null;
    throw error;
  }
}

export function byId(top: XmlElement, id: string): XmlElement[] {
  let found: XmlElement | undefined;
  visitElements(top, (element) => (found ??= idOf(element) === id ? element : undefined));
  return found ? [found] : [];
}

function parseExpression(tokens: Tokens, level = 0): Expression {
  const operators = OPERATORS[level];
  if (!operators) return parsePath(tokens);
  let expression = parseExpression(tokens, level + 1);
  for (let name; (name = tokens.take(...Object.keys(operators)));) {
    const [apply, left, right] = [operators[name]!, expression, parseExpression(tokens, level + 1)];
    expression = (focus) => apply(left(focus), right(focus), focus);
  }
  return expression;
}

function parsePath(tokens: Tokens): Expression {
  if (tokens.peek() === '/' && tokens.peek(1) === '' && tokens.next()) return ({ top }) => [top];
  let path: Expression = tokens.peek().startsWith('/')
    ? ({ top }) => [top]
    : withFilters(tokens, parsePrimary(tokens) ?? parseStep(tokens));
  for (let slash; (slash = tokens.take('/', '//'));) {
    const [from, isDeep, step] = [path, slash === '//', withFilters(tokens, parseStep(tokens))];
    path = (focus) => {
      const starts = nodesOf(from(focus));
      const parents = isDeep ? unique(starts.flatMap((node) => withDescendants(node))) : starts;
      const found = parents.flatMap((node) => nodesOf(step({ ...focus, node })));
      return isDeep ? inOrder(found, focus.top, starts) : unique(found);
    };
  }
  return path;
}

function parsePrimary(tokens: Tokens): Expression | undefined {
  const token = tokens.peek();
  if (/^(\d|["'].)/s.test(token)) {
    tokens.next();
    const value = /^\d/.test(token) ? Number(token) : token.slice(1, -1);
    return () => value;
  }
  if (tokens.take('(')) {
    const inner = parseExpression(tokens);
    tokens.expect(')');
    return inner;
  }
  const call = tokens.peek(1) === '(' && FUNCTIONS.get(token);
  if (!call) return undefined;
  tokens.next();
  tokens.next();
  const values: Expression[] = [];
  while (!tokens.take(')')) {
    if (values.length > 0) tokens.expect(',');
    values.push(parseExpression(tokens));
  }
  return (focus) => call(focus, ...values.map((value) => value(focus)));
}

function parseStep(tokens: Tokens): Expression {
  if (tokens.take('.')) return ({ node }) => [node];
  if (tokens.take('@')) {
    const name = tokens.next();
    return ({ node }) =>
      isElement(node) && Object.hasOwn(node.attributes, name) ? [node.attributes[name]!] : [];
  }
  const axis = AXES.get(tokens.peek(1) === '::' ? tokens.next() : 'child');
  tokens.take('::');
  // The tree keeps no namespaces, so a name matches whatever its prefix.
  const name = localName(tokens.next());
  if (!axis || !/^[\p{L}_*]/u.test(name)) throw new UnsupportedXPath();
  let test = (node: XmlNode): boolean =>
    isElement(node) && (name === '*' || localName(node.name) === name);
  if (tokens.take('(')) {
    tokens.expect(')');
    if (name !== 'node' && name !== 'text') throw new UnsupportedXPath();
    test = (node) => name === 'node' || typeof node === 'string';
  }
  return ({ node, work }) => {
    const candidates = axis(node);
    work.visits += candidates.length + 1;
    if (work.visits > MAX_VISITS) throw new UnsupportedXPath();
    return candidates.filter(test);
  };
}

function withFilters(tokens: Tokens, select: Expression): Expression {
  if (!tokens.take('[')) return select;
  const filter = parseExpression(tokens);
  tokens.expect(']');
  return withFilters(tokens, (focus) =>
    nodesOf(select(focus)).filter((node, index, { length: size }) => {
      const value = filter({ ...focus, node, position: index + 1, size });
      return typeof value === 'number' ? value === index + 1 : isTrue(value);
    }),
  );
}

function withDescendants(node: XmlNode, found: XmlNode[] = []): XmlNode[] {
  found.push(node);
  if (isElement(node)) for (const child of node.children) withDescendants(child, found);
  return found;
}

// Texts have no identity, so two that are alike both stay.
function unique(nodes: XmlNode[]): XmlNode[] {
  const seen = new Set<XmlNode>();
  return nodes.filter((node) => typeof node === 'string' || (!seen.has(node) && seen.add(node)));
}

/** Nodes that lie within `scope`, in the document's order unless there are texts among them. */
function inOrder(nodes: XmlNode[], top: XmlElement, scope: XmlNode[] = [top]): XmlNode[] {
  if (nodes.length < 2 || nodes.some((node) => typeof node === 'string')) return unique(nodes);
  const wanted = new Set(nodes);
  return scope.flatMap((node) => withDescendants(node)).filter((node) => wanted.delete(node));
}
