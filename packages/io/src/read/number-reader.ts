import { Seekable } from '../cursor/seekable';
import { fromFloat16 } from '../numbers/float16';

// Each method is spelt out, not made from a table: V8 inlines it only if it has code of its own.

/** The numbers of fixed width. */
export abstract class NumberReader extends Seekable {
  readInt8(): number {
    const at = this._cursor.take(1);
    return this._cursor.view.getInt8(at);
  }

  readUInt8(): number {
    const at = this._cursor.take(1);
    return this._cursor.view.getUint8(at);
  }

  readInt16LE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getInt16(at, true);
  }

  readInt16BE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getInt16(at);
  }

  readUInt16LE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getUint16(at, true);
  }

  readUInt16BE(): number {
    const at = this._cursor.take(2);
    return this._cursor.view.getUint16(at);
  }

  readInt24LE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getInt8(at + 2) << 16) | view.getUint16(at, true);
  }

  readInt24BE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getInt8(at) << 16) | view.getUint16(at + 1);
  }

  readUInt24LE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getUint8(at + 2) << 16) | view.getUint16(at, true);
  }

  readUInt24BE(): number {
    const at = this._cursor.take(3);
    const { view } = this._cursor;
    return (view.getUint8(at) << 16) | view.getUint16(at + 1);
  }

  readInt32LE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getInt32(at, true);
  }

  readInt32BE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getInt32(at);
  }

  readUInt32LE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getUint32(at, true);
  }

  readUInt32BE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getUint32(at);
  }

  readInt64LE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigInt64(at, true);
  }

  readInt64BE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigInt64(at);
  }

  readUInt64LE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigUint64(at, true);
  }

  readUInt64BE(): bigint {
    const at = this._cursor.take(8);
    return this._cursor.view.getBigUint64(at);
  }

  readFloat16LE(): number {
    const at = this._cursor.take(2);
    return fromFloat16(this._cursor.view.getUint16(at, true));
  }

  readFloat16BE(): number {
    const at = this._cursor.take(2);
    return fromFloat16(this._cursor.view.getUint16(at));
  }

  readFloatLE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getFloat32(at, true);
  }

  readFloatBE(): number {
    const at = this._cursor.take(4);
    return this._cursor.view.getFloat32(at);
  }

  readDoubleLE(): number {
    const at = this._cursor.take(8);
    return this._cursor.view.getFloat64(at, true);
  }

  readDoubleBE(): number {
    const at = this._cursor.take(8);
    return this._cursor.view.getFloat64(at);
  }
}
