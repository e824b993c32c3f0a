import type { Cursor } from '../cursor/cursor';
import { findPrefix, type LengthPrefix } from '../numbers/length-prefix';
import { checkFunction, checkSynchronous } from '../options/check';
import { encodePrefixed, type WritePrefixedStringOptions } from '../text/write-string';
import type { Writer } from './writer';

const MAX_ONE_BYTE_VARINT = 0x7f;

export function reserve(writer: Writer, type: LengthPrefix): (value: number | bigint) => void {
  const cursor = writer._cursor;
  const { write, size } = findPrefix(cursor, type);
  if (type === 'VarUInt') throw cursor.invalid('type', 'of fixed width', type);
  const start = cursor.offset;
  writer[write](0);
  return (value) => {
    if (start + size > cursor.length) {
      throw cursor.error('OUT_OF_RANGE', `the number reserved at offset ${start} has been cut off`);
    }
    const { offset, bit } = cursor;
    cursor.moveTo(start, 0);
    try {
      writer[write](value as number);
    } finally {
      cursor.moveTo(offset, bit);
    }
  };
}

export function writePrefixed<W extends Writer>(
  writer: W,
  type: LengthPrefix,
  build: (writer: W) => unknown,
): void {
  const cursor = writer._cursor;
  const { write, size } = findPrefix(cursor, type);
  checkFunction('build', build);
  const { offset: start, length: sizeBefore } = cursor;
  writer[write](0);
  try {
    checkSynchronous('build', build(writer));
    cursor.checkAligned();
    const end = cursor.offset;
    const length = end - start - size;
    // A longer varint takes the place of the body's first bytes, so the body has to move.
    const mustMove = type === 'VarUInt' && length > MAX_ONE_BYTE_VARINT;
    const body = mustMove ? cursor.snapshot(start + size, end) : null;
    cursor.moveTo(start, 0);
    writer[write](length);
    if (body) cursor.putBytes(body, length);
    else cursor.moveTo(end, 0);
  } catch (error) {
    rollBack(cursor, start, sizeBefore);
    throw error;
  }
}

export function writePrefixedString(
  writer: Writer,
  text: string,
  type: LengthPrefix,
  options?: WritePrefixedStringOptions,
): void {
  const cursor = writer._cursor;
  const { write } = findPrefix(cursor, type);
  const { bytes, length } = encodePrefixed(cursor, text, options);
  const { offset: start, length: sizeBefore } = cursor;
  writer[write](length);
  try {
    cursor.putBytes(bytes, length);
  } catch (error) {
    rollBack(cursor, start, sizeBefore);
    throw error;
  }
}

function rollBack(cursor: Cursor, offset: number, size: number): void {
  cursor.moveTo(Math.min(offset, cursor.length), 0);
  if (cursor.length > size) cursor.resize(size);
}
