import { Seekable } from '../cursor/seekable';
import { fromFloat16 } from '../numbers/float16';

// Each method is spelt out, not made from a table: V8 inlines it only if it has code of its own.

/** The numbers of fixed width. */
export abstract class NumberReader extends Seekable {
  /** Reads a signed 8-bit integer. */
  readInt8(): number {
    const at = this._cursor.take(1);
    return this._cursor.view.getInt8(at);
  }

  /** Reads an unsigned 8-bit integer. */
  readUInt8(): number {
    const at = this._cursor.take(1);
    return this._cursor.view.getUint8(at);
  }

  /** Reads a signed 16-bit integer, little-endian. */
  readInt16LE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getInt16(at, true);
  }

  /** Reads a signed 16-bit integer, big-endian. */
  readInt16BE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getInt16(at);
  }

  /** Reads an unsigned 16-bit integer, little-endian. */
  readUInt16LE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getUint16(at, true);
  }

  /** Reads an unsigned 16-bit integer, big-endian. */
  readUInt16BE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getUint16(at);
  }

  /** Reads a signed 24-bit integer, little-endian. */
  readInt24LE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getInt8(at + 2) << 16) | view.getUint16(at, true);
  }

  /** Reads a signed 24-bit integer, big-endian. */
  readInt24BE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getInt8(at) << 16) | view.getUint16(at + 1);
  }

  /** Reads an unsigned 24-bit integer, little-endian. */
  readUInt24LE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getUint8(at + 2) << 16) | view.getUint16(at, true);
  }

  /** Reads an unsigned 24-bit integer, big-endian. */
  readUInt24BE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getUint8(at) << 16) | view.getUint16(at + 1);
  }

  /** Reads a signed 32-bit integer, little-endian. */
  readInt32LE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getInt32(at, true);
  }

  /** Reads a signed 32-bit integer, big-endian. */
  readInt32BE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getInt32(at);
  }

  /** Reads an unsigned 32-bit integer, little-endian. */
  readUInt32LE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getUint32(at, true);
  }

  /** Reads an unsigned 32-bit integer, big-endian. */
  readUInt32BE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getUint32(at);
  }

  /** Reads a signed 64-bit integer, little-endian. */
  readInt64LE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigInt64(at, true);
  }

  /** Reads a signed 64-bit integer, big-endian. */
  readInt64BE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigInt64(at);
  }

  /** Reads an unsigned 64-bit integer, little-endian. */
  readUInt64LE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigUint64(at, true);
  }

  /** Reads an unsigned 64-bit integer, big-endian. */
  readUInt64BE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigUint64(at);
  }

  /** Reads a 16-bit float, little-endian. */
  readFloat16LE(): number {
    const at = this._cursor.take(2);
    return fromFloat16(this._cursor.view.getUint16(at, true));
  }

  /** Reads a 16-bit float, big-endian. */
  readFloat16BE(): number {
    const at = this._cursor.take(2);
    return fromFloat16(this._cursor.view.getUint16(at));
  }

  /** Reads a 32-bit float, little-endian. */
  readFloatLE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getFloat32(at, true);
  }

  /** Reads a 32-bit float, big-endian. */
  readFloatBE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getFloat32(at);
  }

  /** Reads a 64-bit float, little-endian. */
  readDoubleLE(): number {
    const at = this._cursor.take(8);
    return this._cursor.view.getFloat64(at, true);
  }

  /** Reads a 64-bit float, big-endian. */
  readDoubleBE(): number {
    const at = this._cursor.take(8);
    return this._cursor.view.getFloat64(at);
  }
}
