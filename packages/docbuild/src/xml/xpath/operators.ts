import { toBoolean, toNumber, type Expression, type Value } from './values';

type Operator = (left: Expression, right: Expression) => Expression;
type Plain = string | number | boolean;

/** A node-set passes a comparison if any of its nodes does. */
function comparison(test: (a: Plain, b: Plain) => boolean): Operator {
  const choices = (value: Value, other: Value): Plain[] => {
    if (typeof value !== 'object') return [value];
    return typeof other === 'boolean' ? [toBoolean(value)] : value.map((node) => node.text);
  };
  return (left, right) => (focus) => {
    const [a, b] = [left(focus), right(focus)];
    const [lefts, rights] = [choices(a, b), choices(b, a)];
    focus.evaluation.spend(lefts.length * rights.length);
    return lefts.some((one) => rights.some((other) => test(one, other)));
  };
}

function isEqual(a: Plain, b: Plain): boolean {
  if (typeof a === 'boolean' || typeof b === 'boolean') return toBoolean(a) === toBoolean(b);
  return typeof a === 'string' && typeof b === 'string' ? a === b : toNumber(a) === toNumber(b);
}

function arithmetic(apply: (a: number, b: number) => number): Operator {
  return (left, right) => (focus) => apply(toNumber(left(focus)), toNumber(right(focus)));
}

/** The binary operators but `|`, from the loosest to the tightest. */
export const OPERATORS: readonly Readonly<Record<string, Operator>>[] = [
  { or: (left, right) => (focus) => toBoolean(left(focus)) || toBoolean(right(focus)) },
  { and: (left, right) => (focus) => toBoolean(left(focus)) && toBoolean(right(focus)) },
  { '=': comparison(isEqual), '!=': comparison((a, b) => !isEqual(a, b)) },
  {
    '<': comparison((a, b) => toNumber(a) < toNumber(b)),
    '>': comparison((a, b) => toNumber(a) > toNumber(b)),
    '<=': comparison((a, b) => toNumber(a) <= toNumber(b)),
    '>=': comparison((a, b) => toNumber(a) >= toNumber(b)),
  },
  { '+': arithmetic((a, b) => a + b), '-': arithmetic((a, b) => a - b) },
  {
    '*': arithmetic((a, b) => a * b),
    div: arithmetic((a, b) => a / b),
    mod: arithmetic((a, b) => a % b),
  },
];
