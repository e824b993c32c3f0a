import { checkOption } from '../options/check';
import { BIT_ORDER } from '../options/settings';
import type { BitOrder } from '../options/types';
import type { Cursor } from './cursor';

/**
 * The position of a reader or writer. Moving past the end extends a `Writer` or `FileWriter` with
 * zeros, and is a short read in anything that reads.
 */
export abstract class Seekable {
  /** @internal */
  declare readonly _cursor: Cursor;

  /** @internal */
  constructor(cursor: Cursor) {
    this._cursor = cursor;
  }

  /** The byte that the cursor is at, or inside. */
  get offset(): number {
    return this._cursor.offset - this._cursor.zero;
  }

  /** Setting it is the same as `seek`. */
  set offset(offset: number) {
    this.seek(offset);
  }

  /** The cursor's position in bits. */
  get bitOffset(): number {
    return this.offset * 8 + this._cursor.bit;
  }

  /** The number of bytes in all. */
  get size(): number {
    return this._cursor.size - this._cursor.zero;
  }

  /** The whole bytes between the cursor and the end. */
  get available(): number {
    const cursor = this._cursor;
    return Math.max(0, cursor.size - cursor.byteEnd);
  }

  /** Can be changed between bytes. It has no bearing on the `LE` and `BE` methods. */
  get bitOrder(): BitOrder {
    return this._cursor.lsbFirst ? 'lsb' : 'msb';
  }

  /** Throws `UNALIGNED` for a change inside a byte. */
  set bitOrder(order: BitOrder) {
    checkOption('bitOrder', order, BIT_ORDER);
    const lsbFirst = order === 'lsb';
    if (lsbFirst !== this._cursor.lsbFirst) this._cursor.checkAligned();
    this._cursor.lsbFirst = lsbFirst;
  }

  /** Moves to a byte. A negative offset counts from the end. */
  seek(offset: number): this {
    const cursor = this._cursor;
    checkInteger(cursor, 'offset', offset);
    cursor.seek(offset + (offset < 0 ? cursor.size : cursor.zero), 0);
    return this;
  }

  /** Moves by a number of bytes, backwards if it is negative. */
  skip(count: number): this {
    const cursor = this._cursor;
    checkInteger(cursor, 'count', count);
    cursor.seek(cursor.offset + count, cursor.bit);
    return this;
  }

  /** Moves to a bit. A negative offset counts from the end. */
  seekBits(bitOffset: number): this {
    const cursor = this._cursor;
    checkInteger(cursor, 'bitOffset', bitOffset);
    seekFrom(cursor, bitOffset < 0 ? cursor.size : cursor.zero, bitOffset);
    return this;
  }

  /** Moves by a number of bits, backwards if it is negative. */
  skipBits(count: number): this {
    const cursor = this._cursor;
    checkInteger(cursor, 'count', count);
    seekFrom(cursor, cursor.offset, cursor.bit + count);
    return this;
  }

  /** Moves on to a multiple of `boundary` bytes; by default, to the end of a partly used byte. */
  align(boundary: number = 1): this {
    const cursor = this._cursor;
    if (!Number.isInteger(boundary) || boundary < 1) {
      throw cursor.invalid('boundary', 'a whole number, 1 or more', boundary);
    }
    const { zero, byteEnd } = cursor;
    cursor.seek(zero + Math.ceil((byteEnd - zero) / boundary) * boundary, 0);
    return this;
  }
}

function checkInteger(cursor: Cursor, name: string, value: number): void {
  if (!Number.isInteger(value)) throw cursor.invalid(name, 'an integer', value);
}

function seekFrom(cursor: Cursor, offset: number, bits: number): void {
  cursor.seek(offset + Math.floor(bits / 8), bits & 7);
}
