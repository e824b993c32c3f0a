import type { Cursor } from '../cursor/cursor';
import { checkKeys } from '../options/check';
import type { Charset } from './charset';
import { findCharset } from './find-charset';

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
  return options.encoding === undefined ? cursor.settings.charset : findCharset(options.encoding);
}

/** Whether a call asks for nothing but an encoding, and one in which ASCII stands for itself. */
export function isPlainAscii(cursor: Cursor, options: { encoding?: string } | undefined): boolean {
  if (options === undefined) return cursor.settings.charset.extendsAscii;
  for (const key in options) if (key !== 'encoding') return false;
  const label = options?.encoding;
  return label !== undefined && findCharset(label).extendsAscii;
}
