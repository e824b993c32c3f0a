import { Seekable } from '../cursor/seekable';
import { claimFloat, claimInt64, MAX_INT64, MAX_UINT64, MIN_INT64 } from '../numbers/range';
import { FLOAT16_OVERFLOW, toFloat16 } from '../numbers/float16';

const FLOAT32_OVERFLOW = 2 ** 128 - 2 ** 103;

/** The numbers of fixed width. A value that does not fit throws, and nothing is written. */
export abstract class NumberWriter extends Seekable {
  writeInt8(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(1, value);
    cursor.bytes[at] = value;
    return this;
  }

  writeUInt8(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(1, value);
    cursor.bytes[at] = value;
    return this;
  }

  writeInt16LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(2, value);
    cursor.view.setInt16(at, value, true);
    return this;
  }

  writeInt16BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(2, value);
    cursor.view.setInt16(at, value);
    return this;
  }

  writeUInt16LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(2, value);
    cursor.view.setUint16(at, value, true);
    return this;
  }

  writeUInt16BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(2, value);
    cursor.view.setUint16(at, value);
    return this;
  }

  writeInt24LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(3, value);
    setInt24(cursor.view, at, value, true);
    return this;
  }

  writeInt24BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(3, value);
    setInt24(cursor.view, at, value);
    return this;
  }

  writeUInt24LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(3, value);
    setInt24(cursor.view, at, value, true);
    return this;
  }

  writeUInt24BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(3, value);
    setInt24(cursor.view, at, value);
    return this;
  }

  writeInt32LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(4, value);
    cursor.view.setInt32(at, value, true);
    return this;
  }

  writeInt32BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(4, value);
    cursor.view.setInt32(at, value);
    return this;
  }

  writeUInt32LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(4, value);
    cursor.view.setUint32(at, value, true);
    return this;
  }

  writeUInt32BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(4, value);
    cursor.view.setUint32(at, value);
    return this;
  }

  writeInt64LE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, MIN_INT64, MAX_INT64);
    cursor.view.setBigInt64(at, BigInt(value), true);
    return this;
  }

  writeInt64BE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, MIN_INT64, MAX_INT64);
    cursor.view.setBigInt64(at, BigInt(value));
    return this;
  }

  writeUInt64LE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, 0n, MAX_UINT64);
    cursor.view.setBigUint64(at, BigInt(value), true);
    return this;
  }

  writeUInt64BE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, 0n, MAX_UINT64);
    cursor.view.setBigUint64(at, BigInt(value));
    return this;
  }

  writeFloat16LE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 2, value, FLOAT16_OVERFLOW);
    cursor.view.setUint16(at, toFloat16(value), true);
    return this;
  }

  writeFloat16BE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 2, value, FLOAT16_OVERFLOW);
    cursor.view.setUint16(at, toFloat16(value));
    return this;
  }

  writeFloatLE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 4, value, FLOAT32_OVERFLOW);
    cursor.view.setFloat32(at, value, true);
    return this;
  }

  writeFloatBE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 4, value, FLOAT32_OVERFLOW);
    cursor.view.setFloat32(at, value);
    return this;
  }

  writeDoubleLE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimDouble(value);
    cursor.view.setFloat64(at, value, true);
    return this;
  }

  writeDoubleBE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimDouble(value);
    cursor.view.setFloat64(at, value);
    return this;
  }
}

function setInt24(view: DataView, at: number, value: number, littleEndian: boolean = false): void {
  view.setInt16(littleEndian ? at : at + 1, value, littleEndian);
  view.setInt8(littleEndian ? at + 2 : at, value >> 16);
}
