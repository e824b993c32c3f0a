import { brand } from '@zf/core';
import { asUint8Array, type Bytes } from '../cursor/bytes';
import { Cursor } from '../cursor/cursor';
import { MemoryCursor } from '../cursor/memory-cursor';
import { limitExceeded } from '../errors/messages';
import { writeBigBits, writeBits, writeSignedBits } from '../numbers/bits';
import type { LengthPrefix } from '../numbers/length-prefix';
import { writeVarint, writeVarint64 } from '../numbers/varint';
import { sizeOption } from '../options/check';
import { IO_OPTIONS, resolveSettings } from '../options/settings';
import type { IoOptions } from '../options/types';
import { writeGuid, writeHex, type HexOptions } from '../text/hex';
import { writeUpToEight } from '../text/short-ascii';
import {
  writeCString,
  writeString,
  type WritePrefixedStringOptions,
  type WriteStringOptions,
} from '../text/write-string';
import { NumberWriter } from './number-writer';
import { reserve, writePrefixed, writePrefixedString } from './prefixed';

export interface WriterOptions extends IoOptions {
  /** The bytes to allocate at first. Knowing the final size saves growing. */
  capacity?: number;
}

const WRITER_OPTIONS = ['capacity', ...IO_OPTIONS];

/** Writes values into a buffer that grows. A write that throws has changed nothing. */
export class Writer extends NumberWriter {
  static {
    brand(this, 'IoWriter');
  }

  constructor(options?: WriterOptions);
  /** @internal */
  constructor(cursor: Cursor);
  constructor(options?: WriterOptions | Cursor) {
    super(options instanceof Cursor ? options : openBuffer(options));
  }

  writeBytes(bytes: Bytes): this {
    const source = asUint8Array(bytes, 'bytes');
    this._cursor.putBytes(source, source.length);
    return this;
  }

  /** Unsigned LEB128, which is also the varint of Protocol Buffers. */
  writeVarUInt(value: number): this {
    writeVarint(this._cursor, value, 'unsigned');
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

  writeVarUInt64(value: bigint | number): this {
    writeVarint64(this._cursor, value, 'unsigned');
    return this;
  }

  writeVarInt64(value: bigint | number): this {
    writeVarint64(this._cursor, value, 'signed');
    return this;
  }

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

  writeString(text: string, options?: WriteStringOptions): this {
    if (!writeUpToEight(this._cursor, text, options)) writeString(this._cursor, text, options);
    return this;
  }

  /** The text and then a NUL one code unit wide, for which a fixed field always keeps room. */
  writeCString(text: string, options?: WriteStringOptions): this {
    writeCString(this._cursor, text, options);
    return this;
  }

  /** The text's length in bytes, and then the text. */
  writePrefixedString(
    text: string,
    type: LengthPrefix,
    options?: WritePrefixedStringOptions,
  ): this {
    writePrefixedString(this, text, type, options);
    return this;
  }

  /**
   * A length in bytes, and then whatever `build` writes, up to where it leaves the cursor. If it
   * throws, what it appended is removed.
   */
  writePrefixed(type: LengthPrefix, build: (writer: this) => unknown): this {
    writePrefixed(this, type, build);
    return this;
  }

  /** Writes a zero, and gives a function that replaces it later without moving the cursor. */
  reserve(type: `UInt64${'LE' | 'BE'}`): (value: bigint | number) => void;
  reserve(type: Exclude<LengthPrefix, 'VarUInt'>): (value: number) => void;
  reserve(type: LengthPrefix): (value: number) => void {
    return reserve(this, type);
  }

  /** Cuts the content to `size` bytes, by default at the cursor, or extends it with zeros. */
  truncate(size: number = Math.ceil(this.bitOffset / 8)): this {
    const cursor = this._cursor;
    cursor.checkLength('size', size);
    if (cursor.offset >= size) cursor.moveTo(size, 0);
    cursor.resize(size);
    return this;
  }

  /** All the content, wherever the cursor is. It is not copied, yet later writes never change it. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this._cursor.snapshot(0, this._cursor.length);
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
