import { BOOLEAN, integer, LIMIT, oneOf, SIGNAL, withMethods, type Rule } from '@zf/core/check';
import { DEFAULT_LIMITS } from '../support/limits';

export const METHODS = ['aes-128-gcm', 'aes-192-gcm', 'aes-256-gcm'] as const;
export const OAEP_HASHES = ['sha1', 'sha256', 'sha384', 'sha512'] as const;

const isString = (value: unknown): value is string => typeof value === 'string';
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);

const KEYS: Rule = ['an array of keys', Array.isArray];
const SOME_KEYS: Rule = [
  'an array of at least one key',
  (value) => Array.isArray(value) && value.length > 0,
];

export const SETTING_RULES: Record<string, Rule> = {
  method: oneOf(METHODS),
  keys: KEYS,
  // An empty list must not turn verification off.
  trustedKeys: SOME_KEYS,
  oaepHash: oneOf(OAEP_HASHES),
  iterations: integer(1000, 2 ** 31 - 1),
  allowLegacy: BOOLEAN,
  logger: withMethods('warn'),
  ...Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, LIMIT])),
};

export const CALL_RULES = {
  signal: SIGNAL,
  namespaces: [
    'an object of prefixes and their URIs',
    (value) => typeof value === 'object' && value !== null && isStrings(Object.values(value)),
  ],
  xpath: ['a string or an array of strings', (value) => isString(value) || isStrings(value)],
  partial: BOOLEAN,
  strip: BOOLEAN,
  ids: BOOLEAN,
  mimeType: ['a media type', (value) => isString(value) && /^[ -~]+$/.test(value)],
  recipients: SOME_KEYS,
  add: KEYS,
  remove: ['an array of names or fingerprints', isStrings],
} satisfies Record<string, Rule>;
