import { nearest } from '@zf/core';
import { RegistryError, type RegistryErrorCode } from './registry-error';

/** A path's keys. Throws unless there is at least one, and all are strings. */
export function splitPath(path: unknown): string[] {
  const keys: unknown = typeof path === 'string' ? path.split('.') : path;
  if (Array.isArray(keys) && keys.length > 0 && keys.every((key) => typeof key === 'string')) {
    return keys;
  }
  throw new RegistryError('INVALID_ARGUMENT', 'a key must be a string, or one or more in an array');
}

/** An error whose message starts with the entry's path. */
export function entryError(
  code: RegistryErrorCode,
  path: string[],
  problem: string,
): RegistryError {
  return new RegistryError(code, `"${path.join('.')}" ${problem}`, { path });
}

/** The error for a `path` of which only the first `found` keys exist, followed by `siblings`. */
export function notFound(path: string[], found: number, siblings: Iterable<string>): RegistryError {
  const key = nearest(path[found] ?? '', siblings, Infinity);
  const suggestion = [...path.slice(0, found), ...(key === null ? [] : [key])].join('.');
  const hint = suggestion ? `the nearest key is "${suggestion}"` : 'the registry is empty';
  return new RegistryError('NOT_FOUND', `"${path.join('.')}" is not registered; ${hint}`, {
    path,
    ...(suggestion && { suggestion }),
  });
}
