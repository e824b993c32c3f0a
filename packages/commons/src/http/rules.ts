import { BOOLEAN, integer, LIMIT, STRING, type Rule, type Rules } from '@zf/core/check';
import { isChunk, isStream } from '../content/content';
import {
  aCount,
  aPath,
  checkOption,
  checkSettings,
  invalidOption,
  isEntries,
} from '../operation/rules';
import type { HttpSettings } from './types';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export const isHttpUrl = (url: unknown): boolean =>
  typeof url === 'string' && /^https?:$/.test(URL.parse(url)?.protocol ?? '');
const isHeaderValue = (value: unknown): boolean =>
  typeof value === 'string' && /^[\t\x20-\x7e\x80-\xff]*$/.test(value);

const aHeaderName: Rule = ['a header name', (name) => TOKEN.test(name as string)];
const aHeaderValue: Rule = ['Latin-1 text on one line', isHeaderValue];
const aField: Rule = [
  'a string, number or boolean, or an array of them',
  (value) => [value].flat().every((item) => /^(string|number|boolean|bigint)$/.test(typeof item)),
];

const RULES: Rules = {
  url: ['an absolute http: or https: URL', isHttpUrl],
  method: [
    'a method such as GET or POST',
    (name) => typeof name === 'string' && TOKEN.test(name) && !/^(CONNECT|TRAC[EK])$/i.test(name),
  ],
  bearerToken: ['a token', (token) => isHeaderValue(token) && token !== ''],
  downloadFile: aPath,
  createMissedParents: BOOLEAN,
  maxResponseBytes: LIMIT,
  maxRedirects: aCount,
  retries: aCount,
  retryDelay: aCount,
  maxRetryDelay: integer(0, 2 ** 31 - 1),
  failOnErrorStatus: BOOLEAN,
};

const BODY_RULES: Record<'json' | 'form' | 'body', Rule> = {
  json: [
    'a value that JSON can hold',
    (value) => !/^(undefined|function|symbol)$/.test(typeof value),
  ],
  form: [
    'an object of fields, URLSearchParams or FormData',
    (form) => isEntries(form) || isA('URLSearchParams', form) || isA('FormData', form),
  ],
  body: [
    'a string, bytes, a Blob or a stream',
    (body) => isChunk(body) || isStream(body) || isA('Blob', body) || isA('File', body),
  ],
};

/** By the tag, which holds across realms and for other implementations of the class. */
export function isA(tag: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function checkHttpSettings(settings: HttpSettings): void {
  const { method, bodyKind, basicAuth, form } = settings;
  checkSettings(settings, RULES);
  for (const [name, value] of Object.entries(settings.headers ?? {})) {
    checkOption('header', name, aHeaderName);
    if (value !== undefined) checkOption(`header ${name}`, value, aHeaderValue);
  }
  if (basicAuth) {
    checkOption('user', basicAuth.user, STRING);
    checkOption('password', basicAuth.password, STRING);
  }
  checkFields('query', settings.query);
  if (!bodyKind) return;
  checkOption(bodyKind, settings[bodyKind], BODY_RULES[bodyKind]);
  if (isEntries(form)) checkFields('form', form);
  if (method && /^(GET|HEAD)$/i.test(method)) {
    throw invalidOption('method', `a ${method.toUpperCase()} request cannot have a body`);
  }
}

function checkFields(option: string, fields: object = {}): void {
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) checkOption(`${option}.${name}`, value, aField);
  }
}
