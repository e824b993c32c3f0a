import type { Cursor } from '../cursor/cursor';
import { checkKeys } from '../options/check';
import type { Charset } from '../charsets/charset';

/** Stands for the options of a call that gave none, which need no checking. */
export const NO_OPTIONS = {};

/** Checks the keys of a string method's options, and gives the charset that applies. */
export function charsetOf(
  cursor: Cursor,
  options: { encoding?: string },
  known: readonly string[],
): Charset {
  if (options === NO_OPTIONS) return cursor.settings.charset;
  checkKeys(options, known);
  return options.encoding === undefined
    ? cursor.settings.charset
    : cursor.settings.finder.find(options.encoding);
}
