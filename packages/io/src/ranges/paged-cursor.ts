import { allocate, viewOf } from '../cursor/bytes';
import { Cursor, SHUT } from '../cursor/cursor';
import type { PageCache } from './page-cache';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** A cursor for reading whose window is a cached page. It throws if it needs one that is missing. */
export class PagedCursor extends Cursor {
  readonly #cache: PageCache;
  readonly #length: number;

  constructor(cache: PageCache, origin: number, length: number) {
    super(NO_BYTES, viewOf(NO_BYTES), cache.settings);
    this.#cache = cache;
    this.#length = length;
    this.origin = origin;
  }

  get length(): number {
    return this.#length;
  }

  fill(count: number): boolean {
    if (this.at + count <= this.readEnd) return true;
    const { offset, origin } = this;
    if (offset + count > this.#length) return false;
    const { bufferBytes } = this.settings;
    const from = origin + offset;
    const at = from % bufferBytes;
    const isInOnePage = count > 0 && at + count <= bufferBytes;
    this.bytes = isInOnePage ? this.#page(from, from + count) : this.copy(offset, offset + count);
    this.view = viewOf(this.bytes);
    this.at = isInOnePage ? at | 0 : 0;
    this.base = offset - this.at;
    this.readEnd = Math.min(this.bytes.length, this.#length - this.base);
    return true;
  }

  reach(length: number): boolean {
    return length <= this.#length;
  }

  moveTo(offset: number, bit: number): void {
    const at = offset - this.base;
    if (at >= 0 && at <= this.readEnd) {
      this.at = at;
    } else {
      this.base = offset;
      this.at = 0;
      this.readEnd = SHUT;
    }
    this.bit = bit;
  }

  section(count: number): Cursor {
    return new PagedCursor(this.#cache, this.origin + this.offset, count);
  }

  copy(from: number, to: number): Uint8Array<ArrayBuffer> {
    this.checkAllocation(to - from);
    const end = this.origin + to;
    const parts: Uint8Array[] = [];
    for (let position = this.origin + from; position < end;) {
      const at = position % this.settings.bufferBytes;
      const part = this.#page(position, end).subarray(at, at + end - position);
      parts.push(part);
      position += part.length;
    }
    const bytes = allocate(to - from);
    let done = 0;
    for (const part of parts) {
      bytes.set(part, done);
      done += part.length;
    }
    return bytes;
  }

  takeBytes(count: number): Uint8Array {
    this.checkAligned();
    const { offset } = this;
    if (offset + count > this.#length) throw this.shortRead(count);
    const bytes = this.copy(offset, offset + count);
    this.moveTo(offset + count, 0);
    return bytes;
  }

  makeRoom(): never {
    throw this.error('INVALID_ARGUMENT', 'this source can only be read');
  }

  resize(): never {
    this.makeRoom();
  }

  /** The page that holds `from`. If it is missing, all up to `to` is noted as wanted. */
  #page(from: number, to: number): Uint8Array {
    const cache = this.#cache;
    const page = cache.get(Math.floor(from / this.settings.bufferBytes));
    if (page) return page;
    if (cache.current) cache.current.missing ??= { from, to };
    const problem =
      "these bytes are not in memory; read them inside the RandomAccessReader's read()";
    throw this.error('NOT_LOADED', problem);
  }
}
