import type { Settings } from '../options/settings';
import { allocate, viewOf } from './bytes';
import { Cursor, SHUT } from './cursor';

const FIRST_CAPACITY = 256;
// Pages that are never touched cost nothing, while each step of growth copies everything.
const QUADRUPLE_BELOW = 16 * 1024 ** 2;

/** A cursor whose window holds the whole source: the caller's bytes, or a buffer that grows. */
export class MemoryCursor extends Cursor {
  /** The index past the content. Writes leave it behind, and `settle` brings it up to date. */
  private end = 0;
  /** Whether this cursor writes. All of its window past the content is then zeros. */
  private grows = false;

  static forReading(bytes: Uint8Array, settings: Settings): MemoryCursor {
    return new MemoryCursor(bytes, viewOf(bytes), settings).confine(0, bytes.length, 0);
  }

  static forWriting(
    settings: Settings,
    capacity: number = Math.min(FIRST_CAPACITY, settings.maxAllocationBytes),
  ): MemoryCursor {
    const bytes = allocate(capacity);
    const cursor = new MemoryCursor(bytes, viewOf(bytes), settings);
    cursor.grows = true;
    cursor.writeEnd = cursor.editEnd = capacity;
    return cursor;
  }

  /** Makes the part of the window between two indexes all that can be read. */
  confine(from: number, to: number, origin: number): this {
    this.at = from;
    this.base = 0 - from;
    this.end = this.readEnd = to;
    this.origin = origin;
    return this;
  }

  get length(): number {
    return this.base + this.settle();
  }

  fill(count: number): boolean {
    return this.at + count <= this.readEnd;
  }

  makeRoom(count: number): void {
    this.grow(this.at + count);
  }

  reach(length: number): boolean {
    if (length <= this.length) return true;
    if (this.grows) this.resize(length);
    return this.grows;
  }

  moveTo(offset: number, bit: number): void {
    this.settle();
    this.at = offset - this.base;
    this.bit = bit;
  }

  section(count: number): Cursor {
    const section = new MemoryCursor(this.bytes, this.view, this.settings);
    return section.confine(this.at, this.at + count, this.origin + this.offset);
  }

  snapshot(from: number, to: number): Uint8Array<ArrayBuffer> {
    const bytes = this.bytes as Uint8Array<ArrayBuffer>;
    if (to - from < this.length) return bytes.slice(from, to);
    // The whole is mostly asked for once, at the end, so it is the next write that pays to copy.
    this.writeEnd = this.editEnd = SHUT;
    return bytes.subarray(from, to);
  }

  resize(length: number): void {
    const end = this.settle();
    if (this.writeEnd === SHUT) this.end = Math.min(end, length);
    else this.bytes.fill(0, length, end);
    this.grow(length);
    this.end = length;
  }

  takeBytes(count: number): Uint8Array {
    const at = this.take(count);
    // On a Buffer, `subarray` is slower and gives a Buffer.
    return new Uint8Array(this.view.buffer, this.view.byteOffset + at, count);
  }

  private settle(): number {
    return (this.end = Math.max(this.end, this.bit === 0 ? this.at : this.at + 1));
  }

  private grow(length: number): void {
    if (length <= this.writeEnd) return;
    this.checkAllocation(length);
    let capacity = this.bytes.length;
    if (length > capacity) {
      const ample = capacity * (capacity < QUADRUPLE_BELOW ? 4 : 2);
      capacity = Math.max(length, Math.min(ample, this.settings.maxAllocationBytes));
    }
    const bytes = allocate(capacity);
    bytes.set(this.bytes.subarray(0, this.settle()));
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.writeEnd = this.editEnd = capacity;
  }
}
