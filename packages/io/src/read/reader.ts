import { brand } from '@zf/core';
import { asUint8Array, type Bytes } from '../cursor/bytes';
import { Cursor } from '../cursor/cursor';
import { MemoryCursor } from '../cursor/memory-cursor';
import { readBigBits, readBits, readSignedBits } from '../numbers/bits';
import { findPrefix, type Prefix } from '../numbers/length-prefix';
import { readVarint, readVarint64, readVarUInt } from '../numbers/varint';
import { checkFunction, checkSynchronous } from '../options/check';
import { resolveSettings } from '../options/settings';
import type { IoOptions } from '../options/types';
import { readGuid, readHex, type HexOptions } from '../text/hex';
import {
  readCString,
  readString,
  type ReadCStringOptions,
  type ReadStringOptions,
} from '../text/read-string';
import { readShort, readShortPrefixed } from '../text/decode-short';
import { NumberReader } from './number-reader';

/**
 * Reads values from bytes, in order. A read that throws leaves the cursor where it was.
 *
 * @example
 * ```ts
 * import { Reader } from '@zf/io';
 *
 * const reader = new Reader(Uint8Array.of(0, 7, 2, 104, 105));
 * reader.readUInt16BE(); // 7
 * reader.readPrefixedString('UInt8'); // 'hi'
 * ```
 */
export class Reader extends NumberReader {
  static {
    brand(this, 'IoReader');
  }

  /** Reads `bytes` in place, without copying them. */
  constructor(bytes: Bytes, options?: IoOptions);
  /** @internal */
  constructor(cursor: Cursor);
  constructor(source: Bytes | Cursor, options?: IoOptions) {
    super(
      source instanceof Cursor
        ? source
        : MemoryCursor.forReading(asUint8Array(source, 'bytes'), resolveSettings(options)),
    );
  }

  /** From memory the result is a view, not a copy. Later reads never change it. */
  readBytes(byteLength: number): Uint8Array {
    this._cursor.checkLength('byteLength', byteLength);
    return this._cursor.takeBytes(byteLength);
  }

  /** Unsigned LEB128, which is also the varint of Protocol Buffers. */
  readVarUInt(): number {
    return readVarUInt(this._cursor);
  }

  /** Signed LEB128, as in DWARF and WebAssembly. */
  readVarInt(): number {
    return readVarint(this._cursor, 'signed');
  }

  /** A zigzag varint, as in Avro and the `sint` types of Protocol Buffers. */
  readZigZag(): number {
    return readVarint(this._cursor, 'zigzag');
  }

  /** `readVarUInt` for all 64 bits. */
  readVarUInt64(): bigint {
    return readVarint64(this._cursor, 'unsigned');
  }

  /** `readVarInt` for all 64 bits. */
  readVarInt64(): bigint {
    return readVarint64(this._cursor, 'signed');
  }

  /** `readZigZag` for all 64 bits. */
  readZigZag64(): bigint {
    return readVarint64(this._cursor, 'zigzag');
  }

  /** An unsigned field of up to 53 bits. */
  readBits(count: number): number {
    const value = this._cursor.takeBits(count);
    return value < 0 ? readBits(this._cursor, count) : value;
  }

  /** A two's complement field of up to 53 bits. */
  readSignedBits(count: number): number {
    return readSignedBits(this._cursor, count);
  }

  /** An unsigned field of up to 64 bits. */
  readBigBits(count: number): bigint {
    return readBigBits(this._cursor, count);
  }

  /** Two lower-case digits for each byte. */
  readHex(byteLength: number, options?: HexOptions): string {
    return readHex(this._cursor, byteLength, options);
  }

  /** A GUID in Microsoft's mixed-endian layout, in lower case and without braces. */
  readGuid(): string {
    return readGuid(this._cursor);
  }

  /** A string of a known length in bytes. Invalid text throws `UNDECODABLE`. */
  readString(byteLength: number, options?: ReadStringOptions): string {
    const cursor = this._cursor;
    const short = options === undefined ? readShort(cursor, byteLength) : null;
    return short ?? readString(cursor, byteLength, options);
  }

  /** A string that ends at a NUL one code unit wide, which is consumed too. */
  readCString(options?: ReadCStringOptions): string {
    return readCString(this._cursor, options);
  }

  /** A string that follows its length in bytes. */
  readPrefixedString(type: Prefix, options?: ReadStringOptions): string {
    const short = options === undefined ? readShortPrefixed(this._cursor, type) : null;
    return short ?? readPrefixedString(this, type, options);
  }

  /** A sub-reader on the bytes that follow their length. Its offsets and `align` count from 0. */
  readPrefixed(type: Prefix): Reader {
    return afterPrefix(this, type, (length) => this.subReader(length));
  }

  /**
   * Moves past the next bytes, and gives a reader that is confined to them, with offsets of its own
   * from 0. Nothing is copied, not even from a file.
   */
  subReader(byteLength: number): Reader {
    const cursor = this._cursor;
    cursor.checkLength('byteLength', byteLength);
    cursor.checkAligned();
    const end = cursor.offset + byteLength;
    if (!cursor.reach(end)) throw cursor.shortRead(byteLength);
    const section = cursor.section(byteLength);
    section.lsbFirst = cursor.lsbFirst;
    cursor.moveTo(end, 0);
    return new Reader(section);
  }

  /** Gives what `read` returns, and puts the cursor back where it was. */
  peek<T>(read: (reader: this) => T): T {
    checkFunction('read', read);
    const cursor = this._cursor;
    const { offset, bit, lsbFirst } = cursor;
    try {
      return checkSynchronous('read', read(this));
    } finally {
      cursor.moveTo(offset, bit);
      cursor.lsbFirst = lsbFirst;
    }
  }

  /** Gives the next bytes, without moving. */
  peekBytes(byteLength: number): Uint8Array {
    return this.peek(() => this.readBytes(byteLength));
  }
}

// A closure in the method itself would be allocated on its fast path too.
function readPrefixedString(reader: Reader, type: Prefix, options?: ReadStringOptions): string {
  return afterPrefix(reader, type, (length) => reader.readString(length, options));
}

function afterPrefix<T>(reader: Reader, type: Prefix, read: (length: number) => T): T {
  const cursor = reader._cursor;
  const start = cursor.offset;
  const prefix = findPrefix(cursor, type);
  const stored = Number(reader[prefix.read]());
  const length = prefix.includesSelf ? stored - (cursor.offset - start) : stored;
  if (length < 0) {
    cursor.moveTo(start, 0);
    throw cursor.error('OUT_OF_RANGE', `the length ${stored} leaves a body of ${length} bytes`);
  }
  try {
    return read(length);
  } catch (error) {
    cursor.moveTo(start, 0);
    throw error;
  }
}
