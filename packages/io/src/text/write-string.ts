import { copyBytes } from '../cursor/bytes';
import type { Cursor } from '../cursor/cursor';
import { invalidOption } from '../errors/messages';
import { flagOption, sizeOption } from '../options/check';
import type { Encoding } from '../options/types';
import type { Charset, Encoded } from '../charsets/charset';
import { cutToFit, encodeText } from './encode-text';
import { charsetOf, NO_OPTIONS } from './call-options';

/** How a string is written after its length. */
export interface WritePrefixedStringOptions {
  /** Defaults to the writer's encoding. */
  encoding?: Encoding;
  /** Starts with a byte-order mark. By default only `utf-16` and `utf-32` do. */
  bom?: boolean;
}

/** How a string is written. */
export interface WriteStringOptions extends WritePrefixedStringOptions {
  /** The size in bytes of a fixed field. Text that is too long is cut between characters. */
  length?: number;
  /** The character that fills the rest of the field. Defaults to NUL. */
  padding?: string;
  /** `false` throws for text that is too long for the field, instead of cutting it. */
  truncate?: boolean;
}

const PREFIXED_OPTIONS = ['encoding', 'bom'];
const STRING_OPTIONS = ['encoding', 'length', 'padding', 'truncate', 'bom'];

export function writeString(
  cursor: Cursor,
  text: string,
  options: WriteStringOptions = NO_OPTIONS,
): void {
  const charset = charsetOf(cursor, options, STRING_OPTIONS);
  if (options.length !== undefined) return writeField(cursor, text, charset, options, 0);
  const { bytes, length } = encode(cursor, text, charset, options);
  cursor.putBytes(bytes, length);
}

export function writeCString(
  cursor: Cursor,
  text: string,
  options: WriteStringOptions = NO_OPTIONS,
): void {
  const charset = charsetOf(cursor, options, STRING_OPTIONS);
  if (typeof text === 'string' && text.includes('\0') && !escapesNul(charset)) {
    const problem = `the NUL at index ${text.indexOf('\0')} of the text would end the string early`;
    throw cursor.error('UNENCODABLE', problem, { encoding: charset.name });
  }
  writeField(cursor, text, charset, options, charset.unit);
}

/** Whether a NUL is written without a zero byte, as in Java's modified UTF-8. */
function escapesNul({ codec }: Charset): boolean {
  return codec.encode?.('\0')?.includes(0) === false;
}

/** The bytes that follow a length prefix, valid until the next string is encoded. */
export function encodePrefixed(
  cursor: Cursor,
  text: string,
  options: WritePrefixedStringOptions = NO_OPTIONS,
): Encoded {
  return encode(cursor, text, charsetOf(cursor, options, PREFIXED_OPTIONS), options);
}

function encode(
  cursor: Cursor,
  text: string,
  charset: Charset,
  options: WriteStringOptions,
): Encoded {
  return encodeText(cursor, text, charset, hasMark(charset, options));
}

function hasMark(charset: Charset, options: WriteStringOptions): boolean {
  return flagOption('bom', options.bom, charset.writesMark === true);
}

/** Writes the text, `terminator` zero bytes, and then padding up to the field's length. */
function writeField(
  cursor: Cursor,
  text: string,
  charset: Charset,
  options: WriteStringOptions,
  terminator: number,
): void {
  const truncate = flagOption('truncate', options.truncate, true);
  const padding = options.padding === undefined ? null : unitOf(cursor, options.padding, charset);
  let encoded = encode(cursor, text, charset, options);
  let { length } = encoded;
  const size =
    options.length === undefined
      ? length + terminator
      : fieldSize(options.length, charset, terminator);
  if (length + terminator > size) {
    if (!truncate) {
      const problem = `the text takes ${length + terminator} bytes, and the field has ${size}`;
      throw cursor.error('OUT_OF_RANGE', problem);
    }
    const marked = hasMark(charset, options) ? `\ufeff${text}` : text;
    encoded = cutToFit(marked, encoded, charset, size - terminator);
    length = encoded.length;
  }
  const at = cursor.claim(size);
  const { bytes } = cursor;
  copyBytes(encoded.bytes, length, bytes, at);
  for (let i = length; i < size; i++) {
    bytes[at + i] = padding && i >= length + terminator ? (padding[i % charset.unit] ?? 0) : 0;
  }
}

function fieldSize(length: number, { unit, name }: Charset, min: number): number {
  if ((sizeOption('length', length, min) & (unit - 1)) === 0) return length;
  throw invalidOption('length', `a multiple of ${unit} for ${name}`, length);
}

/** The bytes of the padding character. */
function unitOf(cursor: Cursor, padding: string, charset: Charset): Uint8Array {
  const encoded = typeof padding === 'string' ? encodeText(cursor, padding, charset, false) : null;
  if (encoded?.length !== charset.unit) {
    throw invalidOption('padding', `one character, of one code unit in ${charset.name}`, padding);
  }
  const unit = new Uint8Array(charset.unit);
  copyBytes(encoded.bytes, charset.unit, unit, 0);
  return unit;
}
