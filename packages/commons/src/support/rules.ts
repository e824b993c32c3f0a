import {
  BOOLEAN,
  createChecks,
  describeValue,
  hasMethods,
  integer,
  withMethods,
  type Rule,
  type Rules,
} from '@zf/core/check';
import { isSecretName } from '../secrets/names';
import { CommonsError } from './commons-error';

// Settings that may hold a credential, whatever its form: a password of digits is a number in YAML.
const CONFIDENTIAL_OPTION =
  /^(env|header|query|form|json|body|content|stdin|user|url|proxy|ca|clientCertificate|(emailT|t)ransport)\b/;

const toError: Parameters<typeof createChecks>[0] = (code, message, details) =>
  new CommonsError(code, message, details);

// A misplaced string may be a credential, so only a short, plain word is repeated.
const ordinary = createChecks(toError, (value) =>
  typeof value === 'string' && !/^[\w .+/-]{0,12}$/.test(value)
    ? 'this string'
    : describeValue(value),
);
const confidential = createChecks(toError, (value) =>
  /^(string|number|bigint|symbol)$/.test(typeof value) && value !== ''
    ? `this ${typeof value}`
    : describeValue(value),
);

export const { checkArgument } = ordinary;

export function checkOption(option: string, value: unknown, rule: Rule): void {
  if (rule[1](value)) return;
  const isConfidential = CONFIDENTIAL_OPTION.test(option) || isSecretName(option);
  (isConfidential ? confidential : ordinary).checkOption(option, value, rule);
}

/** Refuses an option that is set and breaks its rule. */
export function checkValues(options: object, rules: Rules): void {
  for (const option in rules) {
    const [value, rule] = [(options as Record<string, unknown>)[option], rules[option]];
    if (value !== undefined && rule) checkOption(option, value, rule);
  }
}

/** Also refuses an option that has no rule. */
export function checkOptions(options: object, rules: Rules): void {
  ordinary.checkNames(options, Object.keys(rules));
  checkValues(options, rules);
}

export function isPath(value: unknown): boolean {
  return typeof value === 'string' && value !== '' && !value.includes('\0');
}

/** Whether a value is an object of names and values, and not a list or a map. */
export function isEntries(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

export const aCount: Rule = integer(0);
export const aPath: Rule = ['a path or a file: URL', isPath];
export const aTimeout: Rule = [
  'a number of milliseconds above 0, or Infinity',
  (value) => typeof value === 'number' && value > 0,
];
export const aLogger: Rule = withMethods('debug', 'info', 'warn', 'error');
export const aListener: Rule = [
  'a function, or an object with a listen method',
  (value) => typeof value === 'function' || hasMethods(value, 'listen'),
];

/** Checks what setters have stored. */
export function checkSettings(settings: object, rules: Rules): void {
  for (const [option, value] of Object.entries(settings)) {
    const rule = rules[option];
    // `setAppend()` with no value could mean either, and the wrong guess would lose data.
    if (rule && (value !== undefined || rule === BOOLEAN)) checkOption(option, value, rule);
  }
}

export function invalidOption(option: string, message: string): CommonsError {
  return new CommonsError('INVALID_OPTION', message, { option });
}

export function missingSetting(option: string, remedy?: string): CommonsError {
  remedy ??= `set${option.charAt(0).toUpperCase()}${option.slice(1)}()`;
  return new CommonsError('MISSING_SETTING', `${option} is not set; call ${remedy}`, { option });
}
