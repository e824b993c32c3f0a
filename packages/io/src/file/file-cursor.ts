import { Cursor, SHUT } from '../cursor/cursor';
import type { IoError } from '../errors/io-error';
import type { Settings } from '../options/settings';
import { AppendedContent } from './appended-content';
import type { FileBuffer } from './file-buffer';

/** A cursor whose window is the file's buffer. Its limits are shut unless it holds that buffer. */
export class FileCursor extends Cursor {
  /** The size of a section. Null for the whole file, whose size can change. */
  #bound: number | null = null;
  /** The offset in the file at which the present run of writes began. */
  #runStart = 0;
  readonly #buffer: FileBuffer;
  readonly #grows: boolean;

  /** With `grows`, moving past the end extends the file. */
  constructor(buffer: FileBuffer, settings: Settings, grows: boolean) {
    super(buffer.bytes, buffer.view, settings);
    this.#buffer = buffer;
    this.#grows = grows;
  }

  get fd(): number {
    return this.#buffer.file.fd;
  }

  override get file(): string | undefined {
    return this.#buffer.file.path;
  }

  get length(): number {
    const { file, size } = this.#buffer;
    file.checkOpen();
    return this.#bound ?? (this.writeEnd === SHUT ? size : Math.max(size, this.byteEnd));
  }

  override get size(): number {
    const { content } = this.#buffer;
    return Math.max(this.length, this.#bound === null ? (content.measure?.() ?? 0) : 0);
  }

  fill(count: number): boolean {
    if (this.at + count <= this.readEnd) return true;
    const { offset } = this;
    const buffer = this.#buffer;
    const bound = this.#bound;
    buffer.reclaim();
    if (bound !== null && offset + count > bound) return false;
    if (count > this.settings.bufferBytes && !this.#canAllocate(count)) return false;
    if (!buffer.load(this.origin + offset, count)) return false;
    this.#hold();
    const end = bound === null ? buffer.end : Math.min(buffer.end, this.origin + bound);
    this.readEnd = index(end - buffer.start);
    return true;
  }

  makeRoom(count: number, keep: boolean): void {
    const { offset } = this;
    const buffer = this.#buffer;
    buffer.reclaim();
    if (count > this.settings.bufferBytes) this.checkAllocation(count);
    buffer.open(offset, count, this.recordStart);
    if (keep) this.editEnd = index(buffer.mirror(offset + count) - buffer.start);
    this.#hold();
    this.#runStart = offset;
    this.contentEnd = index(buffer.end - buffer.start);
    this.writeEnd = buffer.bytes.length;
  }

  reach(length: number): boolean {
    if (length <= this.length) return true;
    if (this.#bound !== null) return false;
    this.#buffer.reclaim();
    if (this.#buffer.has(length)) return true;
    if (this.#grows) this.resize(length);
    return this.#grows;
  }

  moveTo(offset: number, bit: number): void {
    const at = offset - this.base;
    if (at >= 0 && at <= this.readEnd) {
      this.at = index(at);
    } else {
      this.release();
      this.base = offset;
    }
    this.bit = bit;
  }

  section(count: number): Cursor {
    const section = new FileCursor(this.#buffer, this.settings, false);
    section.origin = this.origin + this.offset;
    section.#bound = count;
    return section;
  }

  copy(from: number, to: number): Uint8Array<ArrayBuffer> {
    this.#buffer.reclaim();
    this.checkAllocation(to - from);
    const bytes = this.#buffer.copy(from, to - from);
    if (!bytes) throw this.shortRead(to - from);
    return bytes;
  }

  resize(length: number): void {
    this.#buffer.reclaim();
    if (!this.#appends || length < this.length) return this.#buffer.resize(length);
    // Resizing would take in, or cut off, what other code has appended.
    const { offset, bit } = this;
    this.moveTo(this.length, 0);
    try {
      while (this.offset < length) {
        const count = Math.min(length - this.offset, this.settings.bufferBytes);
        const at = this.claim(count);
        this.bytes.fill(0, at, at + count);
      }
    } finally {
      this.moveTo(offset, bit);
    }
  }

  override checkUnbroken(start: number): void {
    const { content } = this.#buffer;
    if (!(content instanceof AppendedContent) || start >= content.size()) return;
    this.flush();
    content.checkUnbroken(start);
  }

  takeBytes(count: number): Uint8Array {
    if (count <= this.settings.bufferBytes) {
      const at = this.take(count);
      return this.bytes.slice(at, at + count);
    }
    this.checkAligned();
    this.#buffer.reclaim();
    const { origin, offset } = this;
    const bytes = this.#canAllocate(count) && this.#buffer.readDirectly(origin + offset, count);
    if (!bytes) throw this.shortRead(count);
    this.base += count;
    return bytes;
  }

  override putBytes(source: Uint8Array, count: number): void {
    if (count <= this.settings.bufferBytes) return super.putBytes(source, count);
    this.checkAligned();
    this.#buffer.reclaim();
    this.#buffer.writeDirectly(source.subarray(0, count), this.offset);
    this.base += count;
  }

  override shortRead(wanted: number): IoError {
    // A section promises its size, but other code may have cut the file since.
    if (this.#bound !== null) {
      this.#bound = Math.max(0, Math.min(this.#bound, this.#buffer.size - this.origin));
    }
    return super.shortRead(wanted);
  }

  flush(): void {
    this.#buffer.reclaim();
    if (this.#appends) this.#buffer.restart();
    else this.#buffer.flush();
  }

  refresh(): void {
    this.#buffer.reclaim();
    const followsEnd = this.#appends && this.offset === this.length;
    this.#buffer.refresh();
    if (followsEnd) this.moveTo(this.length, 0);
  }

  close(): void {
    const buffer = this.#buffer;
    if (buffer.file.isClosed) return;
    try {
      this.flush();
    } finally {
      buffer.close();
      this.bytes = buffer.bytes;
      this.view = buffer.view;
    }
  }

  /** Gives the buffer back, reporting what was written to it. */
  release(): void {
    if (this.#buffer.holder !== this) return;
    if (this.writeEnd !== SHUT) this.#buffer.markWritten(this.#runStart, this.byteEnd);
    this.base += this.at;
    this.at = 0;
    this.readEnd = this.writeEnd = this.editEnd = SHUT;
    this.#buffer.holder = null;
  }

  #hold(): void {
    const { offset } = this;
    const buffer = this.#buffer;
    this.bytes = buffer.bytes;
    this.view = buffer.view;
    this.base = buffer.start - this.origin;
    this.at = index(offset - this.base);
    buffer.holder = this;
  }

  get #appends(): boolean {
    return this.#buffer.content instanceof AppendedContent;
  }

  /** False if the bytes do not exist, so that a wild length is a short read and costs nothing. */
  #canAllocate(count: number): boolean {
    if (!this.reach(this.offset + count)) return false;
    this.checkAllocation(count);
    return true;
  }
}

// The difference of two offsets beyond 2 GiB is a float to V8, and storing one in a field would
// slow down every cursor's use of that field.
function index(difference: number): number {
  return difference < 2 ** 31 ? difference | 0 : difference;
}
