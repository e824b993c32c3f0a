import * as rules from '@zf/core/check';
import { DocbuildError } from './errors/docbuild-error';

/**
 * Throws `INVALID_OPTION` unless a setting has the right form. `option` is its dotted name, and
 * empty for the options as a whole. Unlike core's rules, shapes nest.
 */
export type Shape = (value: unknown, option: string) => void;

const checks = rules.createChecks(
  (code, message, details) => new DocbuildError(code, message, details),
);

export function invalidOption(option: string, message: string): DocbuildError {
  return new DocbuildError('INVALID_OPTION', message, { option });
}

export function expecting(...rule: rules.Rule): Shape {
  return (value, option) => checks.checkOption(option, value, rule);
}

export const anything: Shape = () => {};
export const flag = expecting(...rules.BOOLEAN);
export const text = expecting(...rules.TEXT);
export const callback = expecting(...rules.FUNCTION);

export function matching(expected: string, pattern: RegExp): Shape {
  return expecting(expected, (value) => typeof value === 'string' && pattern.test(value));
}

export function oneOf(choices: readonly unknown[]): Shape {
  return expecting(...rules.oneOf(choices));
}

export function wholeNumber(least: number, most?: number): Shape {
  return expecting(...rules.integer(least, most));
}

export function listOf(item: Shape): Shape {
  return (value, option) => {
    checks.checkOption(option, value, ['an array', Array.isArray]);
    (value as unknown[]).forEach((each, index) => item(each, `${option}[${index}]`));
  };
}

export function mapOf(item: Shape, key: Shape = anything): Shape {
  return (value, option) => {
    checks.checkOption(option, value, rules.OBJECT);
    for (const [name, each] of Object.entries(value as object)) {
      key(name, `a key of ${option}`);
      item(each, `${option}.${name}`);
    }
  };
}

/** A string, or else something of the other shape. */
export function textOr(other: Shape): Shape {
  return (value, option) => (typeof value === 'string' ? text : other)(value, option);
}

/** An `open` record may have other keys too. */
export function record<T>(
  fields: Record<keyof T, Shape>,
  { required = [], open = false }: { required?: (keyof T & string)[]; open?: boolean } = {},
): Shape {
  return (value, option) => {
    const prefix = option && `${option}.`;
    const given = Object(value) as Record<string, unknown>;
    const passed = Object.keys(given).filter((name) => open || given[name] === undefined);
    checks.checkNames(value, [...new Set([...Object.keys(fields), ...passed])], prefix);
    for (const [name, shape] of Object.entries<Shape>(fields)) {
      if (given[name] !== undefined || (required as string[]).includes(name))
        shape(given[name], prefix + name);
    }
  };
}
