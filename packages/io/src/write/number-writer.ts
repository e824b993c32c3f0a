import { Seekable } from '../cursor/seekable';
import {
  putDouble,
  putFloat,
  putFloat16,
  putInt8,
  putInt16,
  putInt24,
  putInt32,
  putInt64,
} from '../numbers/put';
import { MAX_INT64, MAX_UINT64, MIN_INT64 } from '../numbers/range';

/** The numbers of fixed width. A value that does not fit throws, and nothing is written. */
export abstract class NumberWriter extends Seekable {
  writeInt8(value: number): this {
    putInt8(this._cursor, value, -0x80, 0x7f);
    return this;
  }

  writeUInt8(value: number): this {
    putInt8(this._cursor, value, 0, 0xff);
    return this;
  }

  writeInt16LE(value: number): this {
    putInt16(this._cursor, value, -0x8000, 0x7fff, true);
    return this;
  }

  writeInt16BE(value: number): this {
    putInt16(this._cursor, value, -0x8000, 0x7fff, false);
    return this;
  }

  writeUInt16LE(value: number): this {
    putInt16(this._cursor, value, 0, 0xffff, true);
    return this;
  }

  writeUInt16BE(value: number): this {
    putInt16(this._cursor, value, 0, 0xffff, false);
    return this;
  }

  writeInt24LE(value: number): this {
    putInt24(this._cursor, value, -0x800000, 0x7fffff, true);
    return this;
  }

  writeInt24BE(value: number): this {
    putInt24(this._cursor, value, -0x800000, 0x7fffff, false);
    return this;
  }

  writeUInt24LE(value: number): this {
    putInt24(this._cursor, value, 0, 0xffffff, true);
    return this;
  }

  writeUInt24BE(value: number): this {
    putInt24(this._cursor, value, 0, 0xffffff, false);
    return this;
  }

  writeInt32LE(value: number): this {
    putInt32(this._cursor, value, -0x80000000, 0x7fffffff, true);
    return this;
  }

  writeInt32BE(value: number): this {
    putInt32(this._cursor, value, -0x80000000, 0x7fffffff, false);
    return this;
  }

  writeUInt32LE(value: number): this {
    putInt32(this._cursor, value, 0, 0xffffffff, true);
    return this;
  }

  writeUInt32BE(value: number): this {
    putInt32(this._cursor, value, 0, 0xffffffff, false);
    return this;
  }

  writeInt64LE(value: bigint | number): this {
    putInt64(this._cursor, value, MIN_INT64, MAX_INT64, true);
    return this;
  }

  writeInt64BE(value: bigint | number): this {
    putInt64(this._cursor, value, MIN_INT64, MAX_INT64, false);
    return this;
  }

  writeUInt64LE(value: bigint | number): this {
    putInt64(this._cursor, value, 0n, MAX_UINT64, true);
    return this;
  }

  writeUInt64BE(value: bigint | number): this {
    putInt64(this._cursor, value, 0n, MAX_UINT64, false);
    return this;
  }

  writeFloat16LE(value: number): this {
    putFloat16(this._cursor, value, true);
    return this;
  }

  writeFloat16BE(value: number): this {
    putFloat16(this._cursor, value, false);
    return this;
  }

  writeFloatLE(value: number): this {
    putFloat(this._cursor, value, true);
    return this;
  }

  writeFloatBE(value: number): this {
    putFloat(this._cursor, value, false);
    return this;
  }

  writeDoubleLE(value: number): this {
    putDouble(this._cursor, value, true);
    return this;
  }

  writeDoubleBE(value: number): this {
    putDouble(this._cursor, value, false);
    return this;
  }
}
