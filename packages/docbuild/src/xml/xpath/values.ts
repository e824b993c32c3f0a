import type { Bindings } from '../namespace-rules';
import { XPathError } from './error';
import type { XPathNode } from './nodes';

/** A node-set is in document order. */
export type Value = readonly XPathNode[] | string | number | boolean;

/** What one evaluation shares. */
export interface Evaluation {
  root: XPathNode;
  /** The prefixes that the pointer declares. */
  bindings: Bindings;
  /** Counts work against the limit. */
  spend(visits: number): void;
  /** The first element that has an id. */
  byId(id: string): XPathNode | undefined;
}

/** XPath's context: a node, and its place among those that are being filtered. */
export interface Focus {
  node: XPathNode;
  position: number;
  size: number;
  evaluation: Evaluation;
}

/** A compiled expression. */
export type Expression = (focus: Focus) => Value;

const NUMBER = /^[ \t\r\n]*-?(\d+(\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** A value that must be a node-set. */
export function toNodes(value: Value | undefined): readonly XPathNode[] {
  if (typeof value === 'object') return value;
  throw new XPathError(`expected nodes, and got a ${typeof value}`);
}

/** XPath's `boolean()`. */
export function toBoolean(value: Value | undefined): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

/** XPath's `number()`. */
export function toNumber(value: Value | undefined): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = toText(value);
  return NUMBER.test(text) ? Number(text) : NaN;
}

/** XPath's `string()`, which writes no number with an exponent. */
export function toText(value: Value = ''): string {
  if (typeof value === 'object') return value[0]?.text ?? '';
  const text = String(value);
  const match = typeof value === 'number' && /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(text);
  if (!match) return text;
  const [, sign, first, rest, power] = match;
  const digits = `${first}${rest}`;
  const exponent = Number(power);
  return exponent > 0
    ? `${sign}${digits.padEnd(exponent + 1, '0')}`
    : `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
}
