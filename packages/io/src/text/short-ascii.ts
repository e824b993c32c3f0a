import type { Cursor } from '../cursor/cursor';
import { extendsAscii } from './call-options';

// Most strings in binary formats are short and ASCII, and a call into the runtime's codecs costs
// several times more than converting one of those by hand. Up to eight characters are held in
// variables, which is about twice as fast again as a loop.
export const MAX_SHORT_LENGTH = 32;

/** The text of at most `MAX_SHORT_LENGTH` bytes, or null unless all of them are ASCII. */
export function decodeShortAscii(bytes: Uint8Array, at: number, length: number): string | null {
  if (length <= 8) return decodeUpToEight(bytes, at, length);
  const head = decodeUpToEight(bytes, at, 8);
  const tail = head === null ? null : decodeShortAscii(bytes, at + 8, length - 8);
  return tail === null ? null : head + tail;
}

/** Copies the text's code units as bytes, and tells whether all of them were ASCII. */
export function encodeShortAscii(text: string, into: Uint8Array): boolean {
  const { length } = text;
  let all = 0;
  for (let i = 0; i < length; i++) all |= into[i] = text.charCodeAt(i);
  return all < 0x80;
}

/** Reads up to eight ASCII characters that are in the window. Otherwise null, without moving. */
export function readUpToEight(
  cursor: Cursor,
  size: number,
  options?: { encoding?: string; trim?: unknown },
): string | null {
  const { bytes, at } = cursor;
  if (!Number.isInteger(size) || size < 0 || size > 8) return null;
  if (at + size > cursor.readEnd || cursor.bit !== 0) return null;
  let length = size;
  if (options !== undefined) {
    if (!isObject(options)) return null;
    for (const key in options) if (key !== 'encoding' && key !== 'trim') return null;
    const { trim } = options;
    if (trim === true) while (length > 0 && bytes[at + length - 1] === 0) length--;
    else if (trim !== undefined) return null;
  }
  if (!extendsAscii(cursor, options?.encoding)) return null;
  const text = decodeUpToEight(bytes, at, length);
  if (text !== null) cursor.at = at + size;
  return text;
}

/**
 * Writes up to eight bytes of ASCII and NUL padding, if the window has room, or changes nothing.
 * Benchmark any split of this: a smaller piece gets inlined, and crowds out the number methods.
 */
export function writeUpToEight(
  cursor: Cursor,
  text: string,
  options?: { encoding?: string; length?: number },
): boolean {
  if (typeof text !== 'string') return false;
  const { length } = text;
  let size = length;
  if (options !== undefined) {
    if (!isObject(options)) return false;
    for (const key in options) if (key !== 'encoding' && key !== 'length') return false;
    if (options.length !== undefined) size = options.length;
  }
  if (!Number.isInteger(size) || size < length || size > 8) return false;
  const { view, at } = cursor;
  if (at + size > cursor.writeEnd || cursor.bit !== 0) return false;
  if (!extendsAscii(cursor, options?.encoding)) return false;
  if (length < 8) return writeFewer(cursor, text, size);
  const a = text.charCodeAt(0);
  const b = text.charCodeAt(1);
  const c = text.charCodeAt(2);
  const d = text.charCodeAt(3);
  const e = text.charCodeAt(4);
  const f = text.charCodeAt(5);
  const g = text.charCodeAt(6);
  const h = text.charCodeAt(7);
  if ((a | b | c | d | e | f | g | h) > 0x7f) return false;
  view.setInt32(at, a | (b << 8) | (c << 16) | (d << 24), true);
  view.setInt32(at + 4, e | (f << 8) | (g << 16) | (h << 24), true);
  cursor.at = at + 8;
  return true;
}

function writeFewer(cursor: Cursor, text: string, size: number): boolean {
  const { length } = text;
  const { bytes, at } = cursor;
  const a = length > 0 ? text.charCodeAt(0) : 0;
  const b = length > 1 ? text.charCodeAt(1) : 0;
  const c = length > 2 ? text.charCodeAt(2) : 0;
  const d = length > 3 ? text.charCodeAt(3) : 0;
  const e = length > 4 ? text.charCodeAt(4) : 0;
  const f = length > 5 ? text.charCodeAt(5) : 0;
  const g = length > 6 ? text.charCodeAt(6) : 0;
  if ((a | b | c | d | e | f | g) > 0x7f) return false;
  if (size > 0) bytes[at] = a;
  if (size > 1) bytes[at + 1] = b;
  if (size > 2) bytes[at + 2] = c;
  if (size > 3) bytes[at + 3] = d;
  if (size > 4) bytes[at + 4] = e;
  if (size > 5) bytes[at + 5] = f;
  if (size > 6) bytes[at + 6] = g;
  if (size > 7) bytes[at + 7] = 0;
  cursor.at = at + size;
  return true;
}

function isObject(options: unknown): boolean {
  return typeof options === 'object' && options !== null && !Array.isArray(options);
}

function decodeUpToEight(bytes: Uint8Array, at: number, length: number): string | null {
  // A buffer that has been detached or shrunk would read as NULs.
  if (at + length > bytes.length) return null;
  const a = length > 0 ? bytes[at]! : 0;
  const b = length > 1 ? bytes[at + 1]! : 0;
  const c = length > 2 ? bytes[at + 2]! : 0;
  const d = length > 3 ? bytes[at + 3]! : 0;
  const e = length > 4 ? bytes[at + 4]! : 0;
  const f = length > 5 ? bytes[at + 5]! : 0;
  const g = length > 6 ? bytes[at + 6]! : 0;
  const h = length > 7 ? bytes[at + 7]! : 0;
  if ((a | b | c | d | e | f | g | h) > 0x7f) return null;
  switch (length) {
    case 1:
      return String.fromCharCode(a);
    case 2:
      return String.fromCharCode(a, b);
    case 3:
      return String.fromCharCode(a, b, c);
    case 4:
      return String.fromCharCode(a, b, c, d);
    case 5:
      return String.fromCharCode(a, b, c, d, e);
    case 6:
      return String.fromCharCode(a, b, c, d, e, f);
    case 7:
      return String.fromCharCode(a, b, c, d, e, f, g);
    case 8:
      return String.fromCharCode(a, b, c, d, e, f, g, h);
    default:
      return '';
  }
}
