import { aContent } from '../content/content';
import {
  aBoolean,
  aCount,
  aLimit,
  aPath,
  aString,
  checkOption,
  checkOptions,
  invalidOption,
  rule,
  someEntries,
} from '../operation/rules';
import type { HttpSettings } from './types';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export const anHttpUrl = rule(
  'an absolute http: or https: URL',
  (url) => typeof url === 'string' && /^https?:$/.test(URL.parse(url)?.protocol ?? ''),
);
const aHeaderName = rule('a header name', (name) => TOKEN.test(name as string));
const aHeaderValue = rule(
  'Latin-1 text on one line',
  (value) => typeof value === 'string' && /^[\t\x20-\x7e\x80-\xff]*$/.test(value),
);
const aField = rule('a string, number or boolean, or an array of them', (value) =>
  [value].flat().every((item) => /^(string|number|boolean|bigint)$/.test(typeof item)),
);

const RULES = {
  url: anHttpUrl,
  method: rule(
    'a method such as GET or POST',
    (name) => typeof name === 'string' && TOKEN.test(name) && !/^(CONNECT|TRAC[EK])$/i.test(name),
  ),
  bearerToken: rule('a token', (token) => aHeaderValue.test(token) && token !== ''),
  downloadFile: aPath,
  createMissedParents: aBoolean,
  maxResponseBytes: aLimit,
  maxRedirects: aCount,
  retries: aCount,
  retryDelay: aCount,
  maxRetryDelay: rule(
    'milliseconds, below 2^31',
    (time) => aCount.test(time) && Number(time) < 2 ** 31,
  ),
  failOnErrorStatus: aBoolean,
};

const BODY_RULES = {
  json: rule(
    'a value that JSON can hold',
    (value) => !/^(undefined|function|symbol)$/.test(typeof value),
  ),
  form: rule(
    'an object of fields, URLSearchParams or FormData',
    (form) => someEntries.test(form) || isA('URLSearchParams', form) || isA('FormData', form),
  ),
  body: rule(
    'a string, bytes, a Blob or a stream',
    (body) => aContent.test(body) || isA('Blob', body) || isA('File', body),
  ),
};

/** By the tag, which holds across realms and for other implementations of the class. */
export function isA(tag: string, value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

export function checkHttpSettings(settings: HttpSettings): void {
  const { method, bodyKind, basicAuth, form } = settings;
  checkOptions(settings, RULES);
  for (const [name, value] of Object.entries(settings.headers ?? {})) {
    checkOption('header', name, aHeaderName);
    if (value !== undefined) checkOption(`header ${name}`, value, aHeaderValue);
  }
  if (basicAuth) {
    checkOption('user', basicAuth.user, aString);
    checkOption('password', basicAuth.password, aString);
  }
  checkFields('query', settings.query);
  if (!bodyKind) return;
  checkOption(bodyKind, settings[bodyKind], BODY_RULES[bodyKind]);
  if (someEntries.test(form)) checkFields('form', form);
  if (method && /^(GET|HEAD)$/i.test(method)) {
    throw invalidOption('method', `a ${method.toUpperCase()} request cannot have a body`);
  }
}

function checkFields(option: string, fields: object = {}): void {
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) checkOption(`${option}.${name}`, value, aField);
  }
}
