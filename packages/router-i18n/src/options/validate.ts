import { createChecks, type Rules } from '@zf/core/check';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';

export const { checkArgument, checkOption, checkOptions, checkValues } = createChecks(
  (code, message, details) => new RouterError(code, message, details),
  describe,
);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `checkOptions` for calls made on every request, where a lone `locale` must cost next to nothing. */
export function checkCallOptions(options: unknown, rules: Rules): void {
  if (!isRecord(options)) return checkOptions(options, rules);
  for (const name in options) {
    if (name === 'locale' && typeof options.locale === 'string') continue;
    const value = options[name];
    const isValid = Object.hasOwn(rules, name) && (value === undefined || rules[name]![1](value));
    if (!isValid) checkOptions(options, rules);
  }
}
