import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { AssembleOptions } from '../options/types';
import { FLAG, invalidArgument, invalidOption, isRecord } from '../options/validate';
import { toReadable } from '../path/encode';
import type { Definition } from './definition';
import type { Given } from './write';

// The steps around `writePath` that a route and a router share.

/** Checks by hand, as a table of rules would cost more than the assembly. */
export function checkAssembly(params: unknown, options: AssembleOptions<unknown>): void {
  if (!isRecord(params)) throw invalidArgument('params', 'an object', params);
  if (!isRecord(options)) throw invalidArgument('options', 'an object', options);
  const { locale, match, reset, encode, keepDefaults } = options;
  checkLocale(locale);
  if (match != null && !isRecord(match)) throw invalidOption('match', 'a match', match);
  checkFlag('reset', reset);
  checkFlag('encode', encode);
  checkFlag('keepDefaults', keepDefaults);
}

export function checkLocale(locale: unknown): void {
  if (locale !== undefined && typeof locale !== 'string') {
    throw invalidOption('locale', 'a string', locale);
  }
}

export function checkFlag(option: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean')
    throw invalidOption(option, FLAG[0], value);
}

/** The parameters over those of an earlier match. Undefined keeps a value, and null clears it. */
export function reuse(earlier: Given, params: Given): Given {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...Object.entries(earlier), ...given]);
}

/** The path in the form asked for. One too long to match again is refused. */
export function finishPath(
  { pattern }: Definition,
  encoded: string,
  encode: boolean | undefined,
  limit: number,
): string {
  const actual = encoded.length;
  if (actual <= limit) return encode === false ? toReadable(encoded) : encoded;
  throw new RouterError(
    'LIMIT_EXCEEDED',
    `the path for ${describe(pattern)} has ${actual} characters; maxPathLength is ${limit}`,
    { pattern, option: 'maxPathLength', limit, actual },
  );
}
