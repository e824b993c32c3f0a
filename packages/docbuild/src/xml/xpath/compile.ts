import { nameEnd } from '../syntax/names';
import { AXES, type Axis } from './axes';
import { XPathError } from './error';
import { FUNCTIONS } from './functions';
import { hasName } from './names';
import { inDocumentOrder, type NodeKind, type XPathNode } from './nodes';
import { OPERATORS } from './operators';
import { Tokens } from './tokens';
import { toBoolean, toNodes, toNumber, type Evaluation, type Expression } from './values';

type Nodes = readonly XPathNode[];
type Step = (from: Nodes, evaluation: Evaluation) => Nodes;
type NodeTest = (node: XPathNode, evaluation: Evaluation) => boolean;

const NODE_TYPES = new Map<string, NodeKind | undefined>([
  ['node', undefined],
  ['text', 'text'],
  ['comment', 'comment'],
  ['processing-instruction', 'instruction'],
]);

const isName = (token: string): boolean => nameEnd(token, 0) > 0 && !token.startsWith(':');
const isLiteral = (token: string): boolean => /^["']./s.test(token);
const anyNode: NodeTest = () => true;

/** Compiles an expression of XPath 1.0. Throws `XPathError`, as its evaluation may. */
export function compileXPath(text: string): Expression {
  const tokens = new Tokens(text);
  const expression = parseExpression(tokens);
  tokens.expect('');
  return expression;
}

function parseExpression(tokens: Tokens, level = 0): Expression {
  const operators = OPERATORS[level];
  if (!operators) return parseUnary(tokens);
  let expression = parseExpression(tokens, level + 1);
  for (let operator; (operator = operators[tokens.take(...Object.keys(operators)) ?? '']);) {
    expression = operator(expression, parseExpression(tokens, level + 1));
  }
  return expression;
}

function parseUnary(tokens: Tokens): Expression {
  if (tokens.take('-')) {
    const operand = parseUnary(tokens);
    return (focus) => -toNumber(operand(focus));
  }
  const first = parsePath(tokens);
  const paths = [first];
  while (tokens.take('|')) paths.push(parsePath(tokens));
  if (paths.length === 1) return first;
  return (focus) => inDocumentOrder(paths.flatMap((path) => toNodes(path(focus))));
}

function parsePath(tokens: Tokens): Expression {
  const isAbsolute = tokens.peek().startsWith('/');
  const start: Expression | undefined = isAbsolute
    ? ({ evaluation }) => [evaluation.root]
    : parseFilter(tokens);
  const second = tokens.peek(1);
  const isRootAlone = !isName(second) && !['.', '..', '@', '*'].includes(second);
  if (start && isAbsolute && isRootAlone && tokens.take('/')) return start;

  const steps = start ? [] : [parseStep(tokens)];
  for (let slash; (slash = tokens.take('/', '//'));) {
    if (slash === '//') steps.push(stepAlong(axisNamed('descendant-or-self'), anyNode, []));
    steps.push(parseStep(tokens));
  }
  if (start && steps.length === 0) return start;
  return (focus) =>
    steps.reduce(
      (nodes, step) => step(nodes, focus.evaluation),
      start ? toNodes(start(focus)) : [focus.node],
    );
}

function parseFilter(tokens: Tokens): Expression | undefined {
  const primary = parsePrimary(tokens);
  const predicates = primary ? parsePredicates(tokens) : [];
  if (!primary || predicates.length === 0) return primary;
  return (focus) => filter(toNodes(primary(focus)), predicates, focus.evaluation);
}

function parsePrimary(tokens: Tokens): Expression | undefined {
  const token = tokens.peek();
  if (isLiteral(token) || /^\.?\d/.test(token)) {
    tokens.next();
    const value = isLiteral(token) ? token.slice(1, -1) : Number(token);
    return () => value;
  }
  if (token === '$') throw new XPathError('a pointer has no variables');
  if (tokens.take('(')) {
    const inner = parseExpression(tokens);
    tokens.expect(')');
    return inner;
  }
  const isCall = tokens.peek(1) === '(' && isName(token) && !NODE_TYPES.has(token);
  return isCall ? parseCall(tokens) : undefined;
}

function parseCall(tokens: Tokens): Expression {
  const name = tokens.next();
  const definition = FUNCTIONS.get(name);
  if (!definition) throw new XPathError(`XPath 1.0 has no function ${name}()`);
  const [fewest, most, call] = definition;
  const values: Expression[] = [];
  tokens.expect('(');
  while (!tokens.take(')')) {
    if (values.length > 0) tokens.expect(',');
    values.push(parseExpression(tokens));
  }
  if (values.length < fewest || values.length > most) {
    throw new XPathError(`${name}() has too ${values.length < fewest ? 'few' : 'many'} arguments`);
  }
  return (focus) => call(focus, ...values.map((value) => value(focus)));
}

function parseStep(tokens: Tokens): Step {
  const dots = tokens.take('.', '..');
  if (dots) return stepAlong(axisNamed(dots === '.' ? 'self' : 'parent'), anyNode, []);
  let name = 'child';
  if (tokens.take('@')) name = 'attribute';
  else if (tokens.peek(1) === '::') {
    name = tokens.next();
    tokens.next();
  }
  const kind = name === 'attribute' || name === 'namespace' ? name : 'element';
  return stepAlong(axisNamed(name), parseNodeTest(tokens, kind), parsePredicates(tokens));
}

function axisNamed(name: string): Axis {
  const axis = AXES.get(name);
  if (!axis) throw new XPathError(`XPath 1.0 has no axis ${name}`);
  return axis;
}

/** `kind` is what a name stands for on the axis. */
function parseNodeTest(tokens: Tokens, kind: NodeKind): NodeTest {
  if (tokens.peek() !== '*' && !isName(tokens.peek())) throw tokens.unexpected('a name');
  const name = tokens.next();
  if (!NODE_TYPES.has(name) || !tokens.take('(')) {
    return (node, { bindings }) => node.kind === kind && hasName(node, name, bindings);
  }
  const type = NODE_TYPES.get(name);
  const hasTarget = type === 'instruction' && isLiteral(tokens.peek());
  const target = hasTarget ? tokens.next().slice(1, -1) : undefined;
  tokens.expect(')');
  return type ? (node) => node.kind === type && (!hasTarget || node.name === target) : anyNode;
}

function parsePredicates(tokens: Tokens): Expression[] {
  const predicates: Expression[] = [];
  while (tokens.take('[')) {
    predicates.push(parseExpression(tokens));
    tokens.expect(']');
  }
  return predicates;
}

function stepAlong(axis: Axis, test: NodeTest, predicates: readonly Expression[]): Step {
  return (from, evaluation) => {
    const found = from.flatMap((node) => {
      const candidates = axis(node);
      evaluation.spend(candidates.length + 1);
      const matching = candidates.filter((candidate) => test(candidate, evaluation));
      return filter(matching, predicates, evaluation);
    });
    return found.length > 1 ? inDocumentOrder(found) : found;
  };
}

function filter(nodes: Nodes, predicates: readonly Expression[], evaluation: Evaluation): Nodes {
  return predicates.reduce(
    (kept, predicate) =>
      kept.filter((node, index, { length: size }) => {
        const value = predicate({ node, position: index + 1, size, evaluation });
        return typeof value === 'number' ? value === index + 1 : toBoolean(value);
      }),
    nodes,
  );
}
