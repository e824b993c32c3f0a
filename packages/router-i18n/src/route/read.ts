import { sharedState } from '@zf/core';
import type { Values } from '../options/params';
import type { Words } from '../words/words';
import type { Definition } from './definition';
import { readMixed } from './mixed';
import { readValue } from './value';

/**
 * The segments that a router's wildcard took, by the parameters that it gave. Pairs lose order and
 * repeated keys, so a redirect or an alternate writes these instead. In CJS each entry has its own
 * copy of this module, so the map is shared.
 */
export const wildcardSegments = sharedState(
  'router-i18n/wildcard-segments/v1',
  () => new WeakMap<object, readonly string[]>(),
);

/** The parameters of the segments from `start` on, whose number and fixed text are known to fit. */
export function readParams(
  route: Definition,
  segments: string[],
  start: number,
  words: Words,
): Values | null {
  const params: Values = {};
  for (const part of route.captures) {
    const index = start + part.position;
    const segment = segments[index];
    if (segment === undefined) break;
    if (part.kind === 'mixed') {
      const captures = readMixed(part, segment, words);
      if (!captures) return null;
      for (const { variable, value } of captures) setOwn(params, variable.name, value);
    } else {
      const value = readValue(part, part.isRest ? joinRest(segments, index) : segment, words);
      if (value === null) return null;
      setOwn(params, part.name, value);
    }
  }
  for (const [name, value] of route.defaults) {
    if (!Object.hasOwn(params, name)) setOwn(params, name, value);
  }
  if (!route.hasWildcard) return params;
  const rest = segments.slice(start + route.parts.length);
  if (route.name !== '') wildcardSegments.set(params, rest);
  return readPairs(route, rest, params);
}

/** Adds a wildcard's `key/value` pairs to the parameters. Null when a key is empty. */
export function readPairs(
  route: Definition,
  segments: readonly string[],
  params: Values,
): Values | null {
  for (let index = 0; index < segments.length; index += 2) {
    const key = segments[index];
    if (!key) return null;
    if (route.reserved.has(key) || Object.hasOwn(params, key)) continue;
    setOwn(params, key, segments[index + 1] ?? '');
  }
  return params;
}

// An encoded slash could not be told from the others, and would let `..%2F` into a file path.
function joinRest(segments: string[], index: number): string {
  const rest = segments.slice(index);
  return rest.some((segment) => segment === '' || /[/\\]/.test(segment)) ? '' : rest.join('/');
}

function setOwn(params: Values, key: string, value: Values[string]): void {
  if (key !== '__proto__') params[key] = value;
  else
    Object.defineProperty(params, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
