import { Seekable } from '../cursor/seekable';
import { claimFloat, claimInt64, MAX_INT64, MAX_UINT64, MIN_INT64 } from '../cursor/range';
import { FLOAT16_OVERFLOW, toFloat16 } from '../numbers/float16';

const FLOAT32_OVERFLOW = 2 ** 128 - 2 ** 103;

/** The numbers of fixed width. A value that does not fit throws, and nothing is written. */
export abstract class NumberWriter extends Seekable {
  /** Writes a signed 8-bit integer. */
  writeInt8(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(1, value);
    cursor.bytes[at] = value;
    return this;
  }

  /** Writes an unsigned 8-bit integer. */
  writeUInt8(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(1, value);
    cursor.bytes[at] = value;
    return this;
  }

  /** Writes a signed 16-bit integer, little-endian. */
  writeInt16LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(2, value);
    cursor.view.setInt16(at, value, true);
    return this;
  }

  /** Writes a signed 16-bit integer, big-endian. */
  writeInt16BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(2, value);
    cursor.view.setInt16(at, value);
    return this;
  }

  /** Writes an unsigned 16-bit integer, little-endian. */
  writeUInt16LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(2, value);
    cursor.view.setUint16(at, value, true);
    return this;
  }

  /** Writes an unsigned 16-bit integer, big-endian. */
  writeUInt16BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(2, value);
    cursor.view.setUint16(at, value);
    return this;
  }

  /** Writes a signed 24-bit integer, little-endian. */
  writeInt24LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(3, value);
    setInt24(cursor.view, at, value, true);
    return this;
  }

  /** Writes a signed 24-bit integer, big-endian. */
  writeInt24BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(3, value);
    setInt24(cursor.view, at, value);
    return this;
  }

  /** Writes an unsigned 24-bit integer, little-endian. */
  writeUInt24LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(3, value);
    setInt24(cursor.view, at, value, true);
    return this;
  }

  /** Writes an unsigned 24-bit integer, big-endian. */
  writeUInt24BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(3, value);
    setInt24(cursor.view, at, value);
    return this;
  }

  /** Writes a signed 32-bit integer, little-endian. */
  writeInt32LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(4, value);
    cursor.view.setInt32(at, value, true);
    return this;
  }

  /** Writes a signed 32-bit integer, big-endian. */
  writeInt32BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimInt(4, value);
    cursor.view.setInt32(at, value);
    return this;
  }

  /** Writes an unsigned 32-bit integer, little-endian. */
  writeUInt32LE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(4, value);
    cursor.view.setUint32(at, value, true);
    return this;
  }

  /** Writes an unsigned 32-bit integer, big-endian. */
  writeUInt32BE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimUInt(4, value);
    cursor.view.setUint32(at, value);
    return this;
  }

  /** Writes a signed 64-bit integer, little-endian. */
  writeInt64LE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, MIN_INT64, MAX_INT64);
    cursor.view.setBigInt64(at, BigInt(value), true);
    return this;
  }

  /** Writes a signed 64-bit integer, big-endian. */
  writeInt64BE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, MIN_INT64, MAX_INT64);
    cursor.view.setBigInt64(at, BigInt(value));
    return this;
  }

  /** Writes an unsigned 64-bit integer, little-endian. */
  writeUInt64LE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, 0n, MAX_UINT64);
    cursor.view.setBigUint64(at, BigInt(value), true);
    return this;
  }

  /** Writes an unsigned 64-bit integer, big-endian. */
  writeUInt64BE(value: bigint | number): this {
    const cursor = this._cursor;
    const at = claimInt64(cursor, value, 0n, MAX_UINT64);
    cursor.view.setBigUint64(at, BigInt(value));
    return this;
  }

  /** Writes a 16-bit float, little-endian. */
  writeFloat16LE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 2, value, FLOAT16_OVERFLOW);
    cursor.view.setUint16(at, toFloat16(value), true);
    return this;
  }

  /** Writes a 16-bit float, big-endian. */
  writeFloat16BE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 2, value, FLOAT16_OVERFLOW);
    cursor.view.setUint16(at, toFloat16(value));
    return this;
  }

  /** Writes a 32-bit float, little-endian. */
  writeFloatLE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 4, value, FLOAT32_OVERFLOW);
    cursor.view.setFloat32(at, value, true);
    return this;
  }

  /** Writes a 32-bit float, big-endian. */
  writeFloatBE(value: number): this {
    const cursor = this._cursor;
    const at = claimFloat(cursor, 4, value, FLOAT32_OVERFLOW);
    cursor.view.setFloat32(at, value);
    return this;
  }

  /** Writes a 64-bit float, little-endian. */
  writeDoubleLE(value: number): this {
    const cursor = this._cursor;
    const at = cursor.claimDouble(value);
    cursor.view.setFloat64(at, value, true);
    return this;
  }

  /** Writes a 64-bit float, big-endian. */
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
