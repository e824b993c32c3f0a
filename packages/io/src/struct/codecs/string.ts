import type { Charset } from '@zf/core';
import { integer, STRING, type Rule } from '@zf/core/check';
import { finderFor } from '../../charsets/find-charset';
import type { Cursor } from '../../cursor/cursor';
import { invalidOption } from '../../errors/messages';
import { checkOptions } from '../../options/check';
import type { Encoding } from '../../options/types';
import type { Reader } from '../../read/reader';
import { patternBytes, readUntil, type BytePattern } from '../../standalone/delimiter';
import { charsetOf, withCharset } from '../../text/call-options';
import { writeShort } from '../../text/encode-short';
import { readShort, readShortCString } from '../../text/decode-short';
import type { ReadCStringOptions } from '../../text/read-string';
import { encodePrefixed } from '../../text/write-string';
import { invalidData } from '../engine/errors';
import { formatOf } from '../engine/format';
import { layoutOf } from '../engine/layout';
import { position, type Node } from '../engine/node';
import { checkOneOf, LENGTH_RULES, quantityOf, type Quantity } from '../engine/quantity';
import type { Format, Length, LengthOptions } from '../engine/types';
import { readCount, shapeOf, writeTerminated } from './bytes';
import { PATTERN } from './marker';

/** The encoding of a string. */
export interface TextOptions {
  /** A name, or a charset such as `cp437`. Defaults to the reader's or writer's, and so to UTF-8. */
  encoding?: Encoding | Charset;
}

/** Where a string ends. `length` counts bytes. With no `length` or `terminator`, it runs to the end. */
export interface StringOptions<L extends Length = Length> extends TextOptions, LengthOptions<L> {
  /** The bytes that follow the text, such as `'\r\n'`. For a NUL, use `cstring`. */
  terminator?: BytePattern;
  /** What fills a field of constant `length`, and is removed on reading. Defaults to NUL. */
  padding?: string;
}

/** A NUL-terminated string. */
export interface CStringOptions extends TextOptions {
  /** The size in bytes of a fixed field. What follows its first NUL is ignored. */
  length?: number;
}

const ENCODING: Rule = [
  'the name of an encoding, or a charset',
  (value) =>
    typeof value === 'string' || typeof (value as Partial<Charset> | null)?.decode === 'function',
];

type Encoder = Charset | Encoding | undefined;

/** Text. A leading U+FEFF is kept, except in `utf-16` and `utf-32`, which write a mark. */
export function string<const L extends Length = never>(
  options: StringOptions<L> = {},
): Format<string, string, Extract<L, string>> {
  checkOptions(options, {
    ...LENGTH_RULES,
    encoding: ENCODING,
    terminator: PATTERN,
    padding: STRING,
  });
  checkOneOf(options, ['length', 'terminator']);
  const { encoding, terminator, padding } = options;
  const length = quantityOf('length', options.length, options.adjust, false);
  if (length?.constant !== undefined)
    return formatOf(padded(encoding, length.constant, padding ?? '\0'));
  if (padding !== undefined)
    throw invalidOption('padding', 'left out unless length is a number', padding);
  if (terminator !== undefined)
    return formatOf(terminated(encoding, patternBytes('terminator', terminator)));
  return formatOf(measured(encoding, length, options.adjust));
}

/** Text that ends at a NUL one code unit wide. */
export function cstring(options: CStringOptions = {}): Format<string> {
  checkOptions(options, { encoding: ENCODING, length: integer(1) });
  const { encoding, length } = options;
  const forReading = readOptions(encoding, { length });
  const forWriting = callOptions(encoding, { length, truncate: false });
  const isPlain = encoding === undefined && length === undefined;
  return formatOf({
    bits: length === undefined ? undefined : length * 8,
    minBits: 8,
    parse: (reader) =>
      (isPlain ? readShortCString(reader._cursor) : null) ??
      reader.readCString(forReading(reader._cursor)),
    emit(writer, value: string) {
      const isShort = isPlain && typeof value === 'string' && !value.includes('\0');
      if (isShort && writeShort(writer._cursor, value, 0) >= 0) writer.writeUInt8(0);
      else writer.writeCString(value, forWriting);
    },
  });
}

/** A GUID in Microsoft's mixed-endian layout. */
export const guid: Format<string> = formatOf({
  bits: 128,
  parse: (reader) => reader.readGuid(),
  emit: (writer, value: string) => writer.writeGuid(value),
});

function measured(encoding: Encoder, length: Quantity | null, adjust: number | undefined): Node {
  const forReading = readOptions(encoding, {});
  const forWriting = callOptions(encoding, {});
  const isPlain = encoding === undefined;
  const prefix = isPlain && !adjust ? length?.inline?.prefix : undefined;
  return {
    ...shapeOf(length, 1),
    parse(reader, scope) {
      const size = readCount(length, 1, reader, scope);
      const cursor = reader._cursor;
      return (
        (isPlain ? readShort(cursor, size) : null) ?? reader.readString(size, forReading(cursor))
      );
    },
    emit(writer, value: string, scope) {
      if (prefix) return void writer.writePrefixedString(value, prefix);
      const bytes = encode(writer._cursor, value, forWriting);
      length?.write(writer, bytes.length, scope);
      writer.writeBytes(bytes);
      if (!length) layoutOf(scope).expectEnd(writer._cursor);
    },
  };
}

function padded(encoding: Encoder, length: number, padding: string): Node {
  const forReading = readOptions(encoding, { trim: padding });
  const forWriting = callOptions(encoding, { length, padding, truncate: false });
  return {
    bits: length * 8,
    parse: (reader) => reader.readString(length, forReading(reader._cursor)),
    emit(writer, value: string) {
      if (padding !== '' && typeof value === 'string' && value.endsWith(padding)) {
        const problem = 'the text ends with the padding, which reading would remove';
        throw invalidData(writer._cursor, position(writer._cursor), problem);
      }
      writer.writeString(value, forWriting);
    },
  };
}

function terminated(encoding: Encoder, terminator: Uint8Array): Node {
  const forReading = readOptions(encoding, {});
  const forWriting = callOptions(encoding, {});
  const measure = (reader: Reader): number => readUntil(reader, terminator).length;
  return {
    minBits: terminator.length * 8,
    parse(reader) {
      const text = reader.readString(reader.peek(measure), forReading(reader._cursor));
      reader.skip(terminator.length);
      return text;
    },
    emit: (writer, value: string) =>
      writeTerminated(writer, encode(writer._cursor, value, forWriting), terminator),
  };
}

function encode(cursor: Cursor, text: string, options: object): Uint8Array {
  const { bytes, length } = encodePrefixed(cursor, text, options);
  // Writing the length may encode other text into the same memory.
  return Uint8Array.prototype.slice.call(bytes, 0, length);
}

function callOptions<T extends object>(encoding: Encoder, options: T): T & { encoding?: string } {
  if (typeof encoding !== 'object') return { ...options, encoding };
  return withCharset({ ...options }, finderFor([encoding]).find(encoding.name));
}

/** Gives the options for reading, which obey a byte-order mark only where writing adds one. */
function readOptions(
  encoding: Encoder,
  options: ReadCStringOptions,
): (cursor: Cursor) => ReadCStringOptions {
  const named = callOptions(encoding, {});
  const marked = callOptions(encoding, options);
  const unmarked = callOptions(encoding, { ...options, bom: false });
  return (cursor) => (charsetOf(cursor, named, ['encoding']).writesMark ? marked : unmarked);
}
