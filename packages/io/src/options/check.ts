import { nearest } from '@zf/core';
import { IoError } from '../errors/io-error';
import { invalidArgument, invalidOption } from '../errors/messages';

/** Refuses options that are no object, or that have a key outside `known`. */
export function checkKeys(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw invalidArgument('options', 'an object', options);
  }
  for (const key in options) {
    // This runs for every string read or written, where `includes` costs more than the string.
    let index = 0;
    while (index < known.length && known[index] !== key) index++;
    if (index === known.length) throw unknownOption(key, known);
  }
}

function unknownOption(option: string, known: readonly string[]): IoError {
  const meant = nearest(option, known);
  const advice = meant ? `did you mean ${meant}?` : `the options are ${known.join(', ')}`;
  return new IoError('INVALID_OPTION', `unknown option ${option}; ${advice}`, { option });
}

export function flagOption(option: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value !== 'boolean') throw invalidOption(option, 'true or false', value);
  return value;
}

export function sizeOption(option: string, value: number, min: number): number {
  if (Number.isSafeInteger(value) && value >= min) return value;
  throw invalidOption(option, `a whole number of bytes, ${min} or more`, value);
}

export function choiceOption<T extends string>(option: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw invalidOption(option, choices.map((choice) => `"${choice}"`).join(' or '), value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(name, 'a function', value);
}

/** Refuses the result of an async callback, which would go on using a cursor that has moved. */
export function checkSynchronous<T>(name: string, result: T): T {
  const promise = result as Partial<PromiseLike<unknown>> | null | undefined;
  if (typeof promise?.then !== 'function') return result;
  // Its own failure is a symptom of this one, and must not crash the process as unhandled.
  promise.then(undefined, () => {});
  throw new IoError('INVALID_ARGUMENT', `${name} must be synchronous, but it returned a promise`);
}
