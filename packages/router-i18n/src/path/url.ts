import { toWellFormed } from './unicode';

const ORIGIN = /^https?:\/\/([^/?#]*)/i;

/** Splits an absolute URL into its host and the rest. Anything else is a path already. */
export function splitOrigin(url: string): [host: string | undefined, path: string] {
  const origin = ORIGIN.exec(url);
  return origin ? [origin[1], url.slice(origin[0].length)] : [undefined, url];
}

/** A URL's query and fragment, as written, except for what a header cannot carry. */
export function suffixOf(url: string): string {
  const suffix = /[?#].*/s.exec(url)?.[0] ?? '';
  return toWellFormed(suffix).replace(/[^!-~]+/g, encodeURIComponent);
}

/** A URL without its query and fragment. */
export function withoutSuffix(url: string): string {
  return url.replace(/[?#].*/s, '');
}
