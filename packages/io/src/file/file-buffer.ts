import { allocate, viewOf } from '../cursor/bytes';
import type { Content } from './content';
import type { Descriptor } from './descriptor';

// After a jump, loading from the start of the page serves a search that steps backwards too.
const PAGE_BYTES = 4096;
const NO_BYTES = new Uint8Array(0);

/**
 * The one piece of a file that is in memory. A reader and all its sub-readers take turns with it,
 * so memory stays constant and none of them sees stale bytes. All positions are offsets in the file.
 */
export class FileBuffer {
  bytes: Uint8Array = NO_BYTES;
  view: DataView = viewOf(this.bytes);
  /** The part of the file that `bytes` holds. */
  start = 0;
  end = 0;
  /** The size of the file when it was last looked at, with what has been written since. */
  size: number;
  /** The cursor that is using `bytes`, and may have written more than it has reported. */
  holder: { release(): void } | null = null;
  #dirtyStart = 0;
  #dirtyEnd = 0;
  /** How much the next load reads. It starts small after a jump, and grows while reading goes on. */
  #readAhead: number;
  readonly #capacity: number;

  constructor(
    readonly file: Descriptor,
    readonly content: Content,
    capacity: number,
  ) {
    this.#capacity = this.#readAhead = capacity;
    this.size = content.size();
  }

  /** Takes the buffer back from its holder. Every other method needs this done first. */
  reclaim(): void {
    this.file.checkOpen();
    this.holder?.release();
  }

  /** Whether the file has `size` bytes. Other code may have appended them. */
  has(size: number): boolean {
    if (size > this.size) this.size = Math.max(this.size, this.content.size(size));
    return size <= this.size;
  }

  /** Brings `count` bytes into memory. False if the file ends first. */
  load(offset: number, count: number): boolean {
    if (offset >= this.start && offset + count <= this.end) return true;
    const isJump = !this.#touches(offset);
    this.#readAhead = isJump ? PAGE_BYTES : Math.min(this.#readAhead * 4, this.#capacity);
    const lead = isJump ? offset % PAGE_BYTES : 0;
    const from = lead + count <= this.#capacity ? offset - lead : offset;
    this.#slide(from, count);
    return this.#readUpTo(offset + count);
  }

  /**
   * Makes room to write `count` bytes. What the file holds there is not read. The unfinished record
   * at `recordStart` stays in memory while it fits, so that it is written in one piece.
   */
  open(offset: number, count: number, recordStart: number): void {
    if (!this.#touches(offset) || offset + count > this.start + this.bytes.length) {
      const isPending =
        this.#dirtyStart <= recordStart && recordStart < offset && offset <= this.#dirtyEnd;
      const fits = offset + count - recordStart <= this.#capacity;
      this.#slide(isPending && fits ? recordStart : offset, count);
    } else if (offset < this.#dirtyStart || offset > this.#dirtyEnd) {
      // Writing back the bytes in between could undo what other code has written to them.
      this.flush();
    }
    if (this.#dirtyStart === this.#dirtyEnd && offset < this.size)
      this.content.checkOverwrite(offset);
  }

  /** Makes the buffer mirror the file, and zeros past its end, up to the offset returned. */
  mirror(atLeast: number): number {
    const end = Math.min(atLeast + PAGE_BYTES, this.start + this.bytes.length);
    if (this.end < Math.min(end, this.size)) this.#readUpTo(Math.min(end, this.size));
    this.bytes.fill(0, this.end - this.start, end - this.start);
    return end;
  }

  /** Records a run of writes, which began where `open` was last asked for room. */
  markWritten(from: number, to: number): void {
    if (from === to) return;
    if (this.#dirtyStart === this.#dirtyEnd) this.#dirtyStart = this.#dirtyEnd = from;
    this.#dirtyEnd = Math.max(this.#dirtyEnd, to);
    this.end = Math.max(this.end, to);
    this.size = Math.max(this.size, to);
  }

  /** If this throws, the bytes stay pending, so that it can be tried again. */
  flush(upTo: number = this.#dirtyEnd): void {
    const { start } = this;
    const dirtyStart = this.#dirtyStart;
    if (dirtyStart === upTo) return;
    this.content.write(this.bytes.subarray(dirtyStart - start, upTo - start), dirtyStart);
    if (upTo < this.#dirtyEnd) this.#dirtyStart = upTo;
    else this.#dirtyStart = this.#dirtyEnd = 0;
  }

  /** Writes what is pending and forgets the rest. */
  refresh(): void {
    this.flush();
    this.content.refresh?.();
    this.end = this.start;
    this.size = this.content.size();
  }

  /** Writes what is pending, and leaves the whole buffer free for what is appended next. */
  restart(): void {
    this.flush();
    this.start = this.end = this.size;
  }

  /** A copy of the bytes, which are written out only if some have left the buffer. */
  copy(offset: number, count: number): Uint8Array<ArrayBuffer> | null {
    if (offset < this.start || offset + count > this.end) return this.readDirectly(offset, count);
    return this.bytes.slice(offset - this.start, offset - this.start + count);
  }

  /** Reads without going through the buffer. Null if the file ends first. */
  readDirectly(offset: number, count: number): Uint8Array<ArrayBuffer> | null {
    this.flush();
    const bytes = allocate(count);
    if (this.content.read(bytes, count, offset) === count) return bytes;
    this.refresh();
    return null;
  }

  writeDirectly(bytes: Uint8Array, offset: number): void {
    this.flush();
    if (offset < this.size) this.content.checkOverwrite(offset);
    this.end = this.start;
    this.content.write(bytes, offset);
    this.size = Math.max(this.size, offset + bytes.length);
  }

  resize(size: number): void {
    const isPending =
      this.#dirtyStart <= size && size < this.#dirtyEnd && this.#dirtyEnd === this.size;
    if (isPending && this.content.size() <= size) {
      // The bytes to cut have not reached the file, and other code should never see them.
      this.#dirtyEnd = size;
    } else {
      this.flush();
      this.content.resize(size);
    }
    this.end = Math.max(this.start, Math.min(this.end, size));
    this.size = size;
  }

  /** Frees the memory, dropping whatever is pending. */
  close(): void {
    this.bytes = NO_BYTES;
    this.view = viewOf(NO_BYTES);
    this.content.close();
  }

  #touches(offset: number): boolean {
    return offset >= this.start && offset <= this.end;
  }

  /** Starts the buffer at `offset`, keeping what it holds from there on. */
  #slide(offset: number, count: number): void {
    // A value larger than the buffer gets a larger one, until the next slide.
    const length = Math.max(count, this.#capacity);
    // Pending bytes that stay are written later, so that a half-filled byte is not written twice.
    const dirtyStart = this.#dirtyStart;
    const dirtyEnd = this.#dirtyEnd;
    const someStay = offset >= dirtyStart && offset < dirtyEnd && dirtyEnd <= offset + length;
    this.flush(someStay ? offset : dirtyEnd);
    const keep = this.#touches(offset) ? Math.min(this.end - offset, length) : 0;
    const from = keep === 0 ? 0 : offset - this.start;
    if (length === this.bytes.length) {
      this.bytes.copyWithin(0, from, from + keep);
    } else {
      const bytes = allocate(length);
      bytes.set(this.bytes.subarray(from, from + keep));
      this.bytes = bytes;
      this.view = viewOf(bytes);
    }
    this.start = offset;
    this.end = offset + keep;
  }

  #readUpTo(end: number): boolean {
    const room = this.bytes.subarray(
      this.end - this.start,
      Math.max(end, this.end + this.#readAhead) - this.start,
    );
    const count = this.content.read(room, end - this.end, this.end);
    this.end += count;
    // Other code may have cut the file or added to it, and some special files report no size.
    if (this.end < end) this.size = Math.min(this.size, this.end);
    if (count > 0) this.size = Math.max(this.size, this.end);
    return this.end >= end;
  }
}
