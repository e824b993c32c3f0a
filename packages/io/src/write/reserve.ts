import type { Cursor, EditListener } from '../cursor/cursor';
import { findPrefix, type FixedPrefix } from '../numbers/length-prefix';
import type { Writer } from './writer';

/** The bytes between two offsets have moved by `shift`, or with null are gone. */
interface Edit {
  from: number;
  to: number;
  shift: number | null;
  next: Edit | null;
}

/**
 * The edits that reserved numbers must follow. Each reservation holds the list from its own time
 * on, and the writer only its end, so the list is collected along with the reservations.
 */
class EditLog implements EditListener {
  last: Edit = { from: 0, to: 0, shift: 0, next: null };
  /** No reserved number reaches past this offset. */
  reservedEnd = 0;

  moved(from: number, to: number, shift: number): void {
    if (from >= this.reservedEnd) return;
    this.reservedEnd += shift;
    this.#add({ from, to, shift, next: null });
  }

  cut(size: number): void {
    if (size >= this.reservedEnd) return;
    this.reservedEnd = size;
    this.#add({ from: size, to: Infinity, shift: null, next: null });
  }

  #add(edit: Edit): void {
    this.last.next = edit;
    this.last = edit;
  }
}

export function reserve(writer: Writer, type: FixedPrefix): (value: number) => void {
  const cursor = writer._cursor;
  const { write, size, oneByteRange } = findPrefix(cursor, type);
  if (typeof type !== 'string' || oneByteRange !== Infinity) {
    throw cursor.invalid('type', 'of fixed width', type);
  }
  let start = cursor.offset;
  writer[write](0);
  const log = (cursor.editListener ??= new EditLog()) as EditLog;
  log.reservedEnd = Math.max(log.reservedEnd, start + size);
  let seen = log.last;
  return (value) => {
    for (; seen.next; seen = seen.next) {
      const { from, to, shift } = seen.next;
      if (start + size <= from || start >= to) continue;
      if (shift === null) throw cutOff(cursor, start);
      start += shift;
    }
    if (start + size > cursor.length) throw cutOff(cursor, start);
    const { offset, bit } = cursor;
    cursor.moveTo(start, 0);
    try {
      writer[write](value);
    } finally {
      cursor.moveTo(offset, bit);
    }
  };
}

function cutOff(cursor: Cursor, start: number): Error {
  return cursor.error('OUT_OF_RANGE', `the number reserved at offset ${start} has been cut off`);
}
