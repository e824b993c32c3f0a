import { describe, suggest } from '../errors/describe';
import { RouterError } from '../errors/router-error';

/** What an option must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const TEXT: Rule = ['a non-empty string', (value) => typeof value === 'string' && !!value];
export const STRING: Rule = ['a string', (value) => typeof value === 'string'];
export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const RECORD: Rule = ['an object', isRecord];
export const LIMIT: Rule = ['a positive number', (value) => typeof value === 'number' && value > 0];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function invalidOption(option: string, expected: string, value: unknown): RouterError {
  const message = `option ${option} must be ${expected}, not ${describe(value)}`;
  return new RouterError('INVALID_OPTION', message, { option });
}

export function invalidArgument(what: string, expected: string, value: unknown): RouterError {
  return new RouterError('INVALID_ARGUMENT', `${what} must be ${expected}, not ${describe(value)}`);
}

/** Refuses an option that breaks its rule. Keys without a rule are left alone. */
export function checkValues(options: unknown, rules: Record<string, Rule>): void {
  if (!isRecord(options)) throw invalidArgument('options', 'an object', options);
  for (const option of Object.keys(rules)) {
    const value = options[option];
    const rule = rules[option]!;
    if (value !== undefined && !rule[1](value)) throw invalidOption(option, rule[0], value);
  }
}

/** Refuses an option that breaks its rule or has none. */
export function checkOptions(options: object, rules: Record<string, Rule>): void {
  checkValues(options, rules);
  const option = Object.keys(options).find((key) => !Object.hasOwn(rules, key));
  if (option !== undefined) {
    const message = `unknown option ${describe(option)}${suggest(option, Object.keys(rules))}`;
    throw new RouterError('INVALID_OPTION', message, { option });
  }
}

export function checkArgument(what: string, value: unknown, rule: Rule): void {
  if (!rule[1](value)) throw invalidArgument(what, rule[0], value);
}
