import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import {
  checkValues,
  FLAG,
  invalidArgument,
  isRecord,
  STRING,
  type Rule,
} from '../options/validate';
import { toReadable } from '../path/encode';
import type { Template } from './template';
import type { Given } from './write';

// The steps around `writePath` that a route and a router share.

const RULES = {
  locale: STRING,
  match: ['a match or null', (value) => value === null || isRecord(value)],
  reset: FLAG,
  encode: FLAG,
  keepDefaults: FLAG,
  absolute: FLAG,
} satisfies Record<string, Rule>;

type Options = Partial<Record<keyof typeof RULES, unknown>>;

export function checkAssembly(params: unknown, options: Options): void {
  // Going through the rules would cost more than the usual assembly does.
  if (isRecord(params) && isRecord(options) && isUsual(options)) return;
  if (!isRecord(params)) throw invalidArgument('params', 'an object', params);
  checkValues(options, RULES);
}

function isUsual({ locale, match, reset, encode, keepDefaults, absolute }: Options): boolean {
  const other = match ?? reset ?? encode ?? keepDefaults ?? absolute;
  return other === undefined && (locale === undefined || typeof locale === 'string');
}

/** The parameters over those of an earlier match. Undefined keeps a value, and null clears it. */
export function reuse(earlier: Given, params: Given): Given {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...Object.entries(earlier), ...given]);
}

/** The path in the form asked for. One too long to match again is refused. */
export function finishPath(
  template: Template,
  encoded: string,
  encode: boolean | undefined,
  limit: number,
): string {
  if (encoded.length > limit) throw tooLong(template, limit, encoded.length);
  return encode === false ? toReadable(encoded) : encoded;
}

function tooLong({ route: { pattern } }: Template, limit: number, actual: number): RouterError {
  return new RouterError(
    'LIMIT_EXCEEDED',
    `the path for ${describe(pattern)} has ${actual} characters; maxPathLength is ${limit}`,
    { pattern, option: 'maxPathLength', limit, actual },
  );
}
