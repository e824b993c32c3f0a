import type { Cursor } from '../../cursor/cursor';
import type { Path } from './errors';
import type { Compiler } from './node';
import type { Limits } from './types';

const DEFAULT_MAX_DEPTH = 500;
const BASE_ITEMS = 1_000_000;
const MOST_ITEMS = 16_000_000;

/** A field as `explain` shows it. `from` and `to` count bits. */
export interface TraceRow {
  path: Path;
  from: number;
  to: number;
  value: unknown;
}

/** The state of one call of `read` or `write`. */
export class Session {
  /** The first `level` keys lead to the field in hand. They are left standing when it throws. */
  path: Path = [''];
  level = 0;
  trace: TraceRow[] | null = null;
  /** Set inside `compile`. */
  compiler: Compiler | null = null;
  /** Where data with pointers last ended. Bytes after that may belong to it without being read. */
  pointersEnd = -1;
  #items = 0;
  /** The input's size is looked at only once this many items have been counted. */
  #maxItems: number;

  constructor(
    readonly source: Cursor,
    readonly limits: Limits | undefined,
  ) {
    this.#maxItems = limits?.maxItems ?? BASE_ITEMS;
  }

  currentPath(): Path {
    return this.path.slice(0, this.level);
  }

  /** Goes on at a field that was put off. */
  resumeAt(path: Path): void {
    this.path = [...path];
    this.level = path.length;
  }

  countItems(cursor: Cursor, count: number): void {
    const actual = (this.#items += count);
    if (actual <= this.#maxItems) return;
    const limit =
      this.limits?.maxItems ?? Math.min(BASE_ITEMS + 8 * this.source.length, MOST_ITEMS);
    this.#maxItems = limit;
    if (actual <= limit) return;
    const problem = `this makes ${actual} items and pointers, and maxItems is ${limit}`;
    throw cursor.error('LIMIT_EXCEEDED', problem, { option: 'maxItems', limit, actual });
  }

  checkDepth(cursor: Cursor, actual: number): void {
    const limit = this.limits?.maxDepth ?? DEFAULT_MAX_DEPTH;
    if (actual <= limit) return;
    const problem = `this is nested ${actual} deep, as in a loop, and maxDepth is ${limit}`;
    throw cursor.error('LIMIT_EXCEEDED', problem, { option: 'maxDepth', limit, actual });
  }
}
