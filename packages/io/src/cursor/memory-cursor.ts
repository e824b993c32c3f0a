import type { Settings } from '../options/settings';
import { allocate, viewOf } from './bytes';
import { Cursor, SHUT } from './cursor';

const FIRST_CAPACITY = 256;
// Pages that are never touched cost nothing, while each step of growth copies everything.
const QUADRUPLE_BELOW = 16 * 1024 ** 2;

/** A cursor whose window holds the whole source: the caller's bytes, or a buffer that grows. */
export class MemoryCursor extends Cursor {
  /** The index up to which the buffer has been handed out, and must be copied before it changes. */
  #sharedEnd = 0;
  /** Whether this cursor writes. All of its window past the content is then zeros. */
  #grows = false;

  static forReading(bytes: Uint8Array, settings: Settings): MemoryCursor {
    return new MemoryCursor(bytes, viewOf(bytes), settings).confine(0, bytes.length, 0);
  }

  static forWriting(
    settings: Settings,
    capacity: number = Math.min(FIRST_CAPACITY, settings.maxAllocationBytes),
  ): MemoryCursor {
    const bytes = allocate(capacity);
    const cursor = new MemoryCursor(bytes, viewOf(bytes), settings);
    cursor.#grows = true;
    cursor.writeEnd = cursor.editEnd = capacity;
    return cursor;
  }

  /** Makes the part of the window between two indexes all that can be read. */
  confine(from: number, to: number, origin: number): this {
    this.at = from;
    this.base = 0 - from;
    this.contentEnd = this.readEnd = to;
    this.origin = origin;
    return this;
  }

  get length(): number {
    return this.base + this.#settle();
  }

  fill(count: number): boolean {
    return this.at + count <= this.readEnd;
  }

  makeRoom(count: number): void {
    this.#grow(this.at + count);
  }

  reach(length: number): boolean {
    if (length <= this.length) return true;
    if (this.#grows) this.resize(length);
    return this.#grows;
  }

  moveTo(offset: number, bit: number): void {
    this.#settle();
    this.at = offset - this.base;
    this.bit = bit;
    if (this.#sharedEnd > 0) this.#protectShared();
  }

  section(count: number): Cursor {
    const section = new MemoryCursor(this.bytes, this.view, this.settings);
    return section.confine(this.at, this.at + count, this.origin + this.offset);
  }

  copy(from: number, to: number): Uint8Array<ArrayBuffer> {
    return this.bytes.slice(from, to);
  }

  override snapshot(from: number, to: number): Uint8Array<ArrayBuffer> {
    const bytes = this.bytes as Uint8Array<ArrayBuffer>;
    if (to - from < this.length) return this.copy(from, to);
    // Appending leaves these bytes alone, so only a write that changes them pays for a copy.
    this.#sharedEnd = to;
    this.#protectShared();
    return bytes.subarray(from, to);
  }

  resize(length: number): void {
    const end = this.#settle();
    if (length < this.#sharedEnd) {
      this.#reallocate(this.bytes.length, length);
    } else {
      if (length > this.bytes.length) this.#grow(length);
      this.bytes.fill(0, length, end);
    }
    this.contentEnd = length;
  }

  takeBytes(count: number): Uint8Array {
    const at = this.take(count);
    // On a Buffer, `subarray` is slower and gives a Buffer.
    return new Uint8Array(this.view.buffer, this.view.byteOffset + at, count);
  }

  #settle(): number {
    return (this.contentEnd = Math.max(this.contentEnd, this.bit === 0 ? this.at : this.at + 1));
  }

  #protectShared(): void {
    this.writeEnd = this.editEnd = this.at < this.#sharedEnd ? SHUT : this.bytes.length;
  }

  #grow(length: number): void {
    if (length <= this.writeEnd) return;
    this.checkAllocation(length);
    let capacity = this.bytes.length;
    if (length > capacity) {
      const ample = capacity * (capacity < QUADRUPLE_BELOW ? 4 : 2);
      capacity = Math.max(length, Math.min(ample, this.settings.maxAllocationBytes));
    }
    this.#reallocate(capacity, this.#settle());
  }

  #reallocate(capacity: number, keep: number): void {
    const bytes = allocate(capacity);
    bytes.set(this.bytes.subarray(0, keep));
    this.#sharedEnd = 0;
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.writeEnd = this.editEnd = capacity;
  }
}
