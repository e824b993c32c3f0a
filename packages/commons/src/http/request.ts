import { unescape } from 'node:querystring';
import { messageOf } from '@zf/core';
import { isStream, readStream } from '../content/content';
import { findCredentials, isSecretName } from '../events/redact';
import { invalidOption, isEntries } from '../operation/rules';
import { withoutUndefined } from '../operation/without-undefined';
import type { Fields, HttpSettings } from './types';

/** One request, as plain data. */
export interface HttpRequest {
  url: URL;
  method: string;
  /** By their lower-case names. */
  headers: Record<string, string>;
  body?: RequestInit['body'];
}

export function methodOf({ method, bodyKind }: HttpSettings): string {
  return method?.toUpperCase() ?? (bodyKind ? 'POST' : 'GET');
}

/** The URL with its query, and without the user and password, which `fetch` refuses there. */
export function urlOf({ url: text, query = {} }: HttpSettings): URL {
  const url = withoutUser(new URL(text));
  // Joined as text: `searchParams` would spell the URL's own query anew, and break a signed one.
  const parts = [url.search.slice(1), toParams(query).toString()].filter(Boolean);
  if (parts.length > 0) url.search = `?${parts.join('&')}`;
  return url;
}

export function withoutUser(url: URL): URL {
  return Object.assign(url, { username: '', password: '' });
}

export function buildRequest(settings: HttpSettings, signal: AbortSignal | undefined): HttpRequest {
  const isJson = settings.bodyKind === 'json';
  const wanted: HttpSettings['headers'] = {
    ...(isJson && { 'content-type': 'application/json', accept: 'application/json, */*;q=0.5' }),
    authorization: authorizationOf(settings),
    ...settings.headers,
  };
  return {
    url: urlOf(settings),
    method: methodOf(settings),
    headers: withoutUndefined(wanted) as HttpRequest['headers'],
    body: bodyOf(settings, signal),
  };
}

export function credentialsOf(settings: HttpSettings): string[] {
  const { username, password } = new URL(settings.url);
  const headers = Object.entries({ authorization: authorizationOf(settings), ...settings.headers });
  return [
    unescape(password || username),
    settings.basicAuth?.password ?? '',
    ...findCredentials(urlOf(settings).search),
    // Of `Bearer abc`, it is `abc` that a server would echo.
    ...headers.flatMap(([name, value]) =>
      value && isSecretName(name) ? value.replace(/^\w+ /, '') : [],
    ),
  ];
}

function authorizationOf({ url, basicAuth, bearerToken }: HttpSettings): string | undefined {
  if (bearerToken !== undefined) return `Bearer ${bearerToken}`;
  const { username, password } = new URL(url);
  if (!basicAuth && !username && !password) return undefined;
  const pair = basicAuth
    ? [basicAuth.user, basicAuth.password]
    : [username, password].map((part) => unescape(part));
  return `Basic ${Buffer.from(pair.join(':')).toString('base64')}`;
}

function bodyOf(
  { bodyKind, json, form, body }: HttpSettings,
  signal: AbortSignal | undefined,
): HttpRequest['body'] {
  if (bodyKind === 'json') return stringify(json);
  if (bodyKind === 'form') return isEntries(form) ? toParams(form as Fields) : (form as FormData);
  return isStream(body) ? readStream('body', body, signal) : body;
}

function stringify(json: unknown): string {
  try {
    return JSON.stringify(json);
  } catch (error) {
    throw invalidOption('json', `json cannot be written: ${messageOf(error)}`);
  }
}

function toParams(fields: Fields): URLSearchParams {
  const params = new URLSearchParams();
  for (const [name, value = []] of Object.entries(fields)) {
    for (const item of [value].flat()) params.append(name, String(item));
  }
  return params;
}
