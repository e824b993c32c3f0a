import { brand } from '@zf/core';
import { asUint8Array, type Bytes } from '../cursor/bytes';
import { Cursor } from '../cursor/cursor';
import { MemoryCursor } from '../cursor/memory-cursor';
import { limitExceeded } from '../errors/messages';
import { writeBigBits, writeBits, writeSignedBits } from '../numbers/bits';
import type { FixedPrefix, Prefix } from '../numbers/length-prefix';
import { writeVarint, writeVarint64, writeVarUInt } from '../numbers/varint';
import { sizeOption } from '../options/check';
import { IO_OPTIONS, resolveSettings } from '../options/settings';
import type { IoOptions } from '../options/types';
import { writeGuid, writeHex, type HexOptions } from '../text/hex';
import { writeShort, writeShortPrefixed } from '../text/encode-short';
import {
  writeCString,
  writeString,
  type WritePrefixedStringOptions,
  type WriteStringOptions,
} from '../text/write-string';
import { NumberWriter } from './number-writer';
import { writePrefixed, writePrefixedString, type WritePrefixedOptions } from './prefixed';
import { reserve } from './reserve';

/** The options of a `Writer` or `StringWriter`. */
export interface WriterOptions extends IoOptions {
  /** The bytes to allocate at first. Knowing the final size saves growing. */
  capacity?: number;
}

const WRITER_OPTIONS = ['capacity', ...IO_OPTIONS];

/**
 * Writes values into a buffer that grows. A value that cannot be written throws, and changes nothing.
 *
 * @example
 * ```ts
 * import { Writer } from '@zf/io';
 *
 * new Writer().writeUInt16BE(7).writePrefixedString('hi', 'UInt8').toBytes(); // 0, 7, 2, 104, 105
 * ```
 */
export class Writer extends NumberWriter {
  static {
    brand(this, 'IoWriter');
  }

  /** Starts with no content. */
  constructor(options?: WriterOptions);
  /** @internal */
  constructor(cursor: Cursor);
  constructor(options?: WriterOptions | Cursor) {
    super(options instanceof Cursor ? options : openBuffer(options));
  }

  /** A copy of the bytes. */
  writeBytes(bytes: Bytes): this {
    const source = asUint8Array(bytes, 'bytes');
    this._cursor.putBytes(source, source.length);
    return this;
  }

  /** Unsigned LEB128, which is also the varint of Protocol Buffers. */
  writeVarUInt(value: number): this {
    writeVarUInt(this._cursor, value);
    return this;
  }

  /** Signed LEB128, as in DWARF and WebAssembly. */
  writeVarInt(value: number): this {
    writeVarint(this._cursor, value, 'signed');
    return this;
  }

  /** A zigzag varint, as in Avro and the `sint` types of Protocol Buffers. */
  writeZigZag(value: number): this {
    writeVarint(this._cursor, value, 'zigzag');
    return this;
  }

  /** `writeVarUInt` for all 64 bits. */
  writeVarUInt64(value: bigint | number): this {
    writeVarint64(this._cursor, value, 'unsigned');
    return this;
  }

  /** `writeVarInt` for all 64 bits. */
  writeVarInt64(value: bigint | number): this {
    writeVarint64(this._cursor, value, 'signed');
    return this;
  }

  /** `writeZigZag` for all 64 bits. */
  writeZigZag64(value: bigint | number): this {
    writeVarint64(this._cursor, value, 'zigzag');
    return this;
  }

  /** An unsigned field of up to 53 bits. The other bits of its bytes are left as they are. */
  writeBits(value: number, count: number): this {
    writeBits(this._cursor, value, count);
    return this;
  }

  /** A two's complement field of up to 53 bits. */
  writeSignedBits(value: number, count: number): this {
    writeSignedBits(this._cursor, value, count);
    return this;
  }

  /** An unsigned field of up to 64 bits. */
  writeBigBits(value: bigint | number, count: number): this {
    writeBigBits(this._cursor, value, count);
    return this;
  }

  /** One byte for each two digits. */
  writeHex(hex: string, options?: HexOptions): this {
    writeHex(this._cursor, hex, options);
    return this;
  }

  /** A GUID in Microsoft's mixed-endian layout. It may be in either case, and in braces. */
  writeGuid(guid: string): this {
    writeGuid(this._cursor, guid);
    return this;
  }

  /** The text alone, or in a field of a fixed `length`. */
  writeString(text: string, options?: WriteStringOptions): this {
    const isWritten = options === undefined && writeShort(this._cursor, text, 0) >= 0;
    if (!isWritten) writeString(this._cursor, text, options);
    return this;
  }

  /** The text and then a NUL one code unit wide, for which a fixed field always keeps room. */
  writeCString(text: string, options?: WriteStringOptions): this {
    writeCString(this._cursor, text, options);
    return this;
  }

  /** The text's length in bytes, and then the text. */
  writePrefixedString(text: string, type: Prefix, options?: WritePrefixedStringOptions): this {
    const isWritten = options === undefined && writeShortPrefixed(this._cursor, text, type);
    if (!isWritten) writePrefixedString(this, text, type, options);
    return this;
  }

  /**
   * A length in bytes, and then whatever `build` writes, even if it seeks back. If it throws, what
   * it appended is removed. In `build`, offsets and `align` count from the start of the writer, and
   * with `relative: true` from the start of the body, as they do in `readPrefixed`.
   */
  writePrefixed(
    type: Prefix,
    build: (writer: this) => unknown,
    options?: WritePrefixedOptions,
  ): this {
    writePrefixed(this, type, build, options);
    return this;
  }

  /** Writes a zero of 64 bits, and gives a function that replaces it without moving the cursor. */
  reserve(type: `${'UInt' | 'Int'}64${'LE' | 'BE'}`): (value: bigint | number) => void;
  /** Writes a zero, and gives a function that replaces it later without moving the cursor. */
  reserve(type: FixedPrefix): (value: number) => void;
  reserve(type: FixedPrefix): (value: number) => void {
    return reserve(this, type);
  }

  /** Cuts the content to `size` bytes, by default at the cursor, or extends it with zeros. */
  truncate(size: number = Math.ceil(this.bitOffset / 8)): this {
    const cursor = this._cursor;
    cursor.checkLength('size', size);
    const end = cursor.zero + size;
    if (end < cursor.bodyStart) {
      throw cursor.error('OUT_OF_RANGE', 'cannot cut off the length of an unfinished body');
    }
    const isCut = end < cursor.length;
    if (cursor.offset >= end) cursor.moveTo(end, 0);
    cursor.resize(end);
    cursor.furthest = Math.min(cursor.furthest, end);
    if (isCut) cursor.editListener?.cut(end);
    return this;
  }

  /**
   * All the content, wherever the cursor is. Later writes never change the result: it is not copied
   * now, but the first write that goes back over it copies the buffer.
   */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this._cursor.snapshot(this._cursor.zero, this._cursor.length);
  }

  /** A copy of the content from `start` up to `end`, such as the part that a checksum covers. */
  copyBytes(start: number, end: number = this.size): Uint8Array<ArrayBuffer> {
    const cursor = this._cursor;
    cursor.checkLength('start', start);
    cursor.checkLength('end', end);
    if (start > end || end > this.size) {
      throw cursor.error(
        'OUT_OF_RANGE',
        `bytes ${start} to ${end} are not among the ${this.size} written`,
      );
    }
    return cursor.copy(cursor.zero + start, cursor.zero + end);
  }
}

function openBuffer(options: WriterOptions | undefined): Cursor {
  const settings = resolveSettings(options, WRITER_OPTIONS);
  if (options?.capacity === undefined) return MemoryCursor.forWriting(settings);
  const capacity = sizeOption('capacity', options.capacity, 0);
  const limit = settings.maxAllocationBytes;
  if (capacity > limit) throw limitExceeded('maxAllocationBytes', limit, capacity, {});
  return MemoryCursor.forWriting(settings, capacity);
}
