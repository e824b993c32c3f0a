import { inspect, isDeepStrictEqual, types } from 'node:util';
import { isPlainObject } from '@zf/core';
import type { Rule } from '@zf/core/check';
import { CommonsError } from '../commons-error';
import { label } from '../events/subject';
import { checkArgument } from '../operation/rules';
import type { Values } from '../operation/state';
import type { MockEntry } from './entry';
import type { CallFilter, MockCall } from './types';

export type Filter = CallFilter<Values> | undefined;

const MAX_LISTED_CALLS = 10;

const aFilter: Rule = [
  'an object of settings, or a function',
  (value) => value === undefined || typeof value === 'function' || isPlainObject(value),
];

/** Throws unless the mock saw so many matching calls, or at least one when `times` is null. */
export function assertCalls(mock: MockEntry, times: number | null, filter: Filter): void {
  checkArgument('filter', filter, aFilter);
  const actual = mock.calls.filter((call) =>
    typeof filter === 'function' ? filter(call) : matches(call.settings, filter ?? {}),
  ).length;
  if (times === null ? actual > 0 : actual === times) return;

  const expected = times === null ? 'a call' : times === 1 ? '1 call' : `${times} calls`;
  const wanted = filter === undefined ? '' : ` matching ${show(filter)}`;
  const listed = mock.calls.slice(0, MAX_LISTED_CALLS).map((call) => showCall(call, filter));
  const seen = listed.length > 0 ? `. The mock saw ${mock.calls.length}:${listed.join('')}` : '';
  throw new CommonsError(
    'ASSERTION_FAILED',
    `${label({ ...mock, details: {} })}: expected ${expected}${wanted}, found ${actual}${seen}`,
    { operation: mock.name, id: mock.id, actual },
  );
}

/** Objects match by the keys that the pattern names, arrays item by item, and text by a RegExp. */
function matches(value: unknown, pattern: unknown): boolean {
  if (types.isRegExp(pattern)) return typeof value === 'string' && value.search(pattern) >= 0;
  if (Array.isArray(pattern)) {
    return (
      Array.isArray(value) &&
      value.length === pattern.length &&
      pattern.every((item, index) => matches(value[index], item))
    );
  }
  if (!isPlainObject(pattern)) return isDeepStrictEqual(value, pattern);
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(pattern).every(([key, item]) => matches(Reflect.get(value, key), item));
}

// Only the settings that the test asked about are shown, as the others may hold credentials.
function showCall(call: MockCall<Values>, filter: Filter): string {
  const asked = Object.keys(filter ?? {}).map((key) => [key, call.settings[key]]);
  const values = asked.length > 0 ? ` with ${show(Object.fromEntries(asked))}` : '';
  return `\n  ${label(call)}${values}`;
}

function show(value: unknown): string {
  return inspect(value, { depth: 4, breakLength: Infinity, compact: true, maxStringLength: 200 });
}
