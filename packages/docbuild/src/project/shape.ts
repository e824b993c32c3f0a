import { isPlainObject, nearest } from '@zf/core';
import { DocbuildError } from '../errors/docbuild-error';

/** Throws `INVALID_OPTION` unless a setting has the right form. `option` is its dotted name. */
export type Shape = (value: unknown, option: string) => void;

export function invalidOption(option: string, message: string): DocbuildError {
  return new DocbuildError('INVALID_OPTION', message, { option });
}

export function expecting(expected: string, test: (value: unknown) => boolean): Shape {
  return (value, option) => {
    if (test(value)) return;
    const actual = typeof value === 'string' ? JSON.stringify(value) : describe(value);
    throw invalidOption(option, `${option || 'options'} must be ${expected}, not ${actual}`);
  };
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export const anything: Shape = () => {};
export const flag = expecting('true or false', (value) => typeof value === 'boolean');
export const text = matching('a string that is not empty', /./);
const plainObject = expecting('an object', isPlainObject);

export function matching(expected: string, pattern: RegExp): Shape {
  return expecting(expected, (value) => typeof value === 'string' && pattern.test(value));
}

export function oneOf(choices: readonly unknown[]): Shape {
  const expected = choices.length > 1 ? `one of ${choices.join(', ')}` : String(choices[0]);
  return expecting(expected, (value) => choices.includes(value));
}

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Shape {
  const range = most === Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`;
  return expecting(
    `a whole number from ${range}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );
}

export function listOf(item: Shape): Shape {
  return (value, option) => {
    expecting('a list', Array.isArray)(value, option);
    (value as unknown[]).forEach((each, index) => item(each, `${option}[${index}]`));
  };
}

export function mapOf(item: Shape, key: Shape = anything): Shape {
  return (value, option) => {
    plainObject(value, option);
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

export function record<T>(
  fields: Record<keyof T, Shape>,
  { required = [], open = false }: { required?: (keyof T & string)[]; open?: boolean } = {},
): Shape {
  const shapes = new Map<string, Shape>(Object.entries(fields));
  return (value, option) => {
    plainObject(value, option);
    const given = value as Record<string, unknown>;
    for (const name of new Set([...Object.keys(given), ...required])) {
      const shape = shapes.get(name);
      const dotted = option ? `${option}.${name}` : name;
      if (given[name] === undefined && !(required as string[]).includes(name)) continue;
      if (shape) shape(given[name], dotted);
      else if (!open) {
        const guess = nearest(name, shapes.keys());
        const hint = guess
          ? `did you mean ${guess}?`
          : `there are ${[...shapes.keys()].join(', ')}`;
        throw invalidOption(dotted, `${dotted} is not a setting; ${hint}`);
      }
    }
  };
}
