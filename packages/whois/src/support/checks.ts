import { createChecks, OBJECT, type Rule, type Rules } from '@zf/core/check';
import { show, WhoisError } from './whois-error';

/** A timer set for longer than this fires at once. */
export const MAX_TIMER = 2 ** 31 - 1;

/** Requests a second. */
export const RATE: Rule = ['a number above 0', (value) => typeof value === 'number' && value > 0];

/** A rule that also allows null. */
export function orNull([expected, test]: Rule): Rule {
  return [`${expected}, or null`, (value) => value === null || test(value)];
}

const calls = createChecks(
  (code, message, details) => new WhoisError(code, message, details),
  show,
);
const configs = createChecks(
  (_code, message, details) => new WhoisError('INVALID_CONFIG', message, details),
  show,
);

/** Core's checks, which here throw a `WhoisError`. */
export const { checkArgument, checkOptions, checkValues } = calls;

/** Checks a part of a config. `path` goes before the names in it, as in `zones.com.`. */
export function checkSettings(settings: unknown, rules: Rules, path: string = ''): void {
  configs.checkArgument(path.slice(0, -1) || 'the config', settings, OBJECT);
  configs.checkOptions(settings, rules, path);
}
