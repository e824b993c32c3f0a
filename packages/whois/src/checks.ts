import { isPlainObject, nearest } from '@zf/core';
import { show, WhoisError } from './whois-error';

/** What a setting must be, in words and as a test. */
export type Check = readonly [expected: string, test: (value: unknown) => boolean];

// A timer set for longer than this fires at once.
export const MAX_TIMER = 2 ** 31 - 1;

export const BOOLEAN: Check = ['true or false', (value) => typeof value === 'boolean'];
export const STRING: Check = ['a string', (value) => typeof value === 'string'];
export const FUNCTION: Check = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Check = ['a plain object', isPlainObject];
export const RATE: Check = ['a number above 0', (value) => typeof value === 'number' && value > 0];

export function integer(min: number, max: number = Infinity): Check {
  return [
    `a whole number ${max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`}`,
    (value) =>
      typeof value === 'number' && Math.floor(value) === value && value >= min && value <= max,
  ];
}

export function oneOf(...choices: string[]): Check {
  return [`one of ${choices.join(', ')}`, (value) => choices.includes(value as string)];
}

export function withMethods(...methods: string[]): Check {
  return [
    `an object with ${methods.map((name) => `${name}()`).join(', ')}`,
    (value) => methods.every((name) => typeof Reflect.get(Object(value), name) === 'function'),
  ];
}

export function orNull([expected, test]: Check): Check {
  return [`${expected}, or null`, (value) => value === null || test(value)];
}

export const SIGNAL: Check = ['an AbortSignal', withMethods('addEventListener')[1]];

/** Throws for the first setting that is unknown or wrong. `path` goes before its name. */
export function checkSettings(
  settings: unknown,
  checks: Readonly<Record<string, Check>>,
  code: 'INVALID_OPTION' | 'INVALID_CONFIG' = 'INVALID_OPTION',
  path: string = '',
): void {
  if (!isPlainObject(settings)) {
    const subject = path.slice(0, -1) || (code === 'INVALID_OPTION' ? 'options' : 'the config');
    throw new WhoisError(code, `${subject} must be a plain object, not ${show(settings)}`);
  }
  for (const [name, value] of Object.entries(settings)) {
    const option = path + name;
    if (!Object.hasOwn(checks, name)) {
      const guess = nearest(name, Object.keys(checks));
      const hint = guess ? `did you mean ${guess}?` : `use ${Object.keys(checks).join(', ')}`;
      throw new WhoisError(code, `unknown setting ${option}; ${hint}`, { option });
    }
    const [expected, test] = checks[name]!;
    if (value !== undefined && !test(value)) {
      throw new WhoisError(code, `${option} must be ${expected}, not ${show(value)}`, { option });
    }
  }
}
