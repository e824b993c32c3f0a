import { nearest } from '@zf/core';
import { CryptXmlError, invalidOption } from '../error';
import { DEFAULT_LIMITS } from './limits';

type Rule = [expected: string, accepts: (value: unknown) => boolean];

export const METHODS = ['aes-128-gcm', 'aes-192-gcm', 'aes-256-gcm'] as const;
export const OAEP_HASHES = ['sha1', 'sha256', 'sha384', 'sha512'] as const;

const isString = (value: unknown): boolean => typeof value === 'string';
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const hasMethod = (value: unknown, name: string): boolean =>
  typeof (Object(value) as Record<string, unknown>)[name] === 'function';
const oneOf = (choices: readonly unknown[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value) => choices.includes(value),
];

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const KEYS: Rule = ['an array of keys', Array.isArray];
const SOME_KEYS: Rule = [
  'an array of at least one key',
  (value) => Array.isArray(value) && value.length > 0,
];
const LIMIT: Rule = [
  'a positive whole number',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
];

const RULES: Record<string, Rule> = {
  ...Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, LIMIT])),
  method: oneOf(METHODS),
  keys: KEYS,
  // An empty list must not turn verification off.
  trustedKeys: SOME_KEYS,
  oaepHash: oneOf(OAEP_HASHES),
  iterations: [
    'a whole number of at least 1000',
    (value) => Number.isInteger(value) && (value as number) >= 1000 && (value as number) < 2 ** 31,
  ],
  allowLegacy: BOOLEAN,
  logger: ['a logger', (value) => hasMethod(value, 'warn')],
  signal: ['an AbortSignal', (value) => hasMethod(value, 'throwIfAborted')],
  namespaces: [
    'an object of prefixes and their URIs',
    (value) => typeof value === 'object' && value !== null && isStrings(Object.values(value)),
  ],
  xpath: ['a string or an array of strings', (value) => isString(value) || isStrings(value)],
  partial: BOOLEAN,
  mimeType: ['a media type', (value) => isString(value) && /^[ -~]+$/.test(value as string)],
  recipients: SOME_KEYS,
  add: KEYS,
  remove: ['an array of names or fingerprints', isStrings],
};

/** Refuses unknown options and wrong types. Values stay out of the message: one may be a key. */
export function validateOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new CryptXmlError('INVALID_ARGUMENT', 'options must be an object');
  }
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) {
      const guess = nearest(name, known);
      const hint = guess ? `did you mean ${guess}?` : `the options are ${known.join(', ')}`;
      throw invalidOption(name, `is not an option here; ${hint}`);
    }
    const [expected, accepts] = RULES[name]!;
    if (value !== undefined && !accepts(value)) throw invalidOption(name, `must be ${expected}`);
  }
}

export function requireString(name: string, value: unknown): void {
  if (!isString(value)) throw new CryptXmlError('INVALID_ARGUMENT', `${name} must be a string`);
}
