import { BOOLEAN, createChecks, FUNCTION, integer } from '@zf/core/check';
import { IoError } from '../errors/io-error';

const checks = createChecks((code, message, details) => new IoError(code, message, details));

export const { checkArgument, checkOption, checkOptions, checkValues } = checks;

// These run for single values, where core's checks would cost more than the value does. So each
// passes what is plainly right, and leaves core to check the rest.

/** Refuses options that are no object, or that have a key outside `known`. */
export function checkKeys(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    return checks.checkNames(options, known);
  }
  for (const key in options) {
    let index = 0;
    while (index < known.length && known[index] !== key) index++;
    if (index === known.length) return checks.checkNames(options, known);
  }
}

export function flagOption(option: string, value: boolean | undefined, fallback: boolean): boolean {
  if (value === undefined) return fallback;
  if (typeof value !== 'boolean') checkOption(option, value, BOOLEAN);
  return value;
}

export function sizeOption(option: string, value: number, min: number): number {
  if (!Number.isSafeInteger(value) || value < min) checkOption(option, value, integer(min));
  return value;
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') checks.checkArgument(name, value, FUNCTION);
}

/** Refuses the result of an async callback, which would go on using a cursor that has moved. */
export function checkSynchronous<T>(name: string, result: T): T {
  const promise = result as Partial<PromiseLike<unknown>> | null | undefined;
  if (typeof promise?.then !== 'function') return result;
  // Its own failure is a symptom of this one, and must not crash the process as unhandled.
  promise.then(undefined, () => {});
  throw new IoError('INVALID_ARGUMENT', `${name} must be synchronous, but it returned a promise`);
}
