import { CommonsError } from '../commons-error';

/** What a value must be. */
export interface Rule {
  expected: string;
  test(value: unknown): boolean;
}

export function rule(expected: string, test: Rule['test']): Rule {
  return { expected, test };
}

export function oneOf(...choices: readonly string[]): Rule {
  const expected = `one of ${choices.join(', ')}`;
  return rule(expected, (value) => choices.includes(value as string));
}

export function hasMethods(value: unknown, ...names: PropertyKey[]): boolean {
  return names.every((name) => typeof Reflect.get(Object(value), name) === 'function');
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export const aBoolean = rule('true or false', (value) => typeof value === 'boolean');
export const aString = rule('a string', (value) => typeof value === 'string');
export const aName = rule('a string that is not empty', (value) => aString.test(value) && !!value);
export const aFunction = rule('a function', (value) => typeof value === 'function');
export const aCount = rule('a whole number, 0 or more', isCount);
export const aLimit = rule(
  'a whole number of bytes, or Infinity',
  (value) => isCount(value) || value === Infinity,
);
export const aTimeout = rule(
  'a number of milliseconds above 0, or Infinity',
  (value) => typeof value === 'number' && value > 0,
);
export const aPath = rule(
  'a path or a file: URL',
  (value) => aName.test(value) && !(value as string).includes('\0'),
);
export const someEntries = rule(
  'an object of names and values',
  (value) => typeof value === 'object' && value !== null && !(Symbol.iterator in value),
);
export const aLogger = rule('a logger with debug, info, warn and error methods', (value) =>
  hasMethods(value, 'debug', 'info', 'warn', 'error'),
);
export const aListener = rule(
  'a function, or an object with a listen method',
  (value) => aFunction.test(value) || hasMethods(value, 'listen'),
);

/** Checks one setting or option. */
export function checkOption(option: string, value: unknown, wanted: Rule): void {
  if (wanted.test(value)) return;
  throw new CommonsError('INVALID_OPTION', mismatch(option, value, wanted), { option });
}

/** Checks those of `values` that are set. */
export function checkOptions<Values extends object>(
  values: Values,
  rules: { [Key in keyof Values]?: Rule },
): void {
  for (const option in values) {
    const wanted = rules[option];
    // `setAppend()` with no value could mean either, and the wrong guess would lose data.
    const isSet = values[option] !== undefined || wanted === aBoolean;
    if (wanted && isSet) checkOption(option, values[option], wanted);
  }
}

export function checkArgument(name: string, value: unknown, wanted: Rule): void {
  if (!wanted.test(value))
    throw new CommonsError('INVALID_ARGUMENT', mismatch(name, value, wanted));
}

export function invalidOption(option: string, message: string): CommonsError {
  return new CommonsError('INVALID_OPTION', message, { option });
}

export function missingSetting(option: string, remedy?: string): CommonsError {
  remedy ??= `set${option.charAt(0).toUpperCase()}${option.slice(1)}()`;
  return new CommonsError('MISSING_SETTING', `${option} is not set; call ${remedy}`, { option });
}

function mismatch(name: string, value: unknown, { expected }: Rule): string {
  return `${name} must be ${expected}, not ${show(value)}`;
}

function show(value: unknown): string {
  // A misplaced string may be a credential, so only a short, plain word is repeated.
  if (typeof value === 'string')
    return /^[\w .+/-]{0,12}$/.test(value) ? `"${value}"` : 'this string';
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'this object';
}
