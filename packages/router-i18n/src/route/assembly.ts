import { BOOLEAN, RECORD, STRING, type Rule, type Rules } from '@zf/core/check';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { AssembleOptions } from '../options/types';
import { checkArgument, checkCallOptions, isRecord } from '../options/validate';
import { toReadable } from '../path/encode';
import { LOCALE_KEY } from './definition';
import type { Template } from './template';
import type { Given } from './write';

// The steps around `writePath` that a route and a router share.

export const ASSEMBLY_RULES = {
  locale: STRING,
  match: ['a match or null', (value) => value === null || isRecord(value)],
  reset: BOOLEAN,
  encode: BOOLEAN,
  keepDefaults: BOOLEAN,
} satisfies Record<keyof AssembleOptions<object>, Rule>;

export function checkAssembly(params: unknown, options: unknown, rules: Rules): void {
  if (!isRecord(params)) checkArgument('params', params, RECORD);
  checkCallOptions(options, rules);
}

/** The locale that the parameters name, in Zend's way. */
export function localeIn(params: object): string | undefined {
  const locale = (params as Given)[LOCALE_KEY] ?? undefined;
  if (locale !== undefined) checkArgument(LOCALE_KEY, locale, STRING);
  return locale as string | undefined;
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
