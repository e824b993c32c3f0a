import type { Rule } from '@zf/core/check';
import { isChunk } from '../support/content';

/** The content of a PEM file, and not its path. */
export type Pem = string | Uint8Array;

export function isHttpUrl(url: unknown): boolean {
  return typeof url === 'string' && /^https?:$/.test(URL.parse(url)?.protocol ?? '');
}

export function isPem(value: unknown): boolean {
  return isChunk(value) && Buffer.from(value).includes('-----BEGIN ');
}

export const aProxy: Rule = [
  'an http: or https: URL, or false',
  (value) => value === false || isHttpUrl(String(value)),
];
export const aCa: Rule = [
  'the content of a PEM file, or an array of them',
  (value) => (Array.isArray(value) ? value.length > 0 && value.every(isPem) : isPem(value)),
];
