import { errorAt } from '../errors/messages';
import type { Content } from './content';
import type { Descriptor } from './descriptor';

const FIRST_CAPACITY = 128 * 1024;
const MAX_SNAPSHOT_BYTES = 32 * 1024 ** 2;
// No disk is this large, so whatever has a byte here has no end.
const ENDLESS = 2 ** 52;

/**
 * A file whose reported size is untrue. One that the system makes up as it is read, as in /proc, is
 * read once and kept, since two reads would not agree. A device is probed for its size.
 */
export class UnsizedContent implements Content {
  readonly #file: Descriptor;
  #snapshot: Uint8Array | null;
  #measured: number | null = null;

  private constructor(file: Descriptor, snapshot: Uint8Array | null) {
    this.#file = file;
    this.#snapshot = snapshot;
  }

  /** The content of a file that may be of this kind, or may just be empty or sparse. */
  static of(file: Descriptor): Content {
    const reported = file.size();
    const snapshot = readWhole(file);
    const isOrdinary = snapshot?.length === reported || file.size() !== reported;
    return isOrdinary || isUnreadable(file, snapshot) ? file : new UnsizedContent(file, snapshot);
  }

  size(wanted: number = 0): number {
    if (this.#snapshot) return this.#snapshot.length;
    return this.#measured ?? (wanted > 0 && this.#has(wanted) ? wanted : 0);
  }

  measure(): number {
    return this.#snapshot?.length ?? (this.#measured ??= this.#searchForEnd());
  }

  read(into: Uint8Array, min: number, offset: number): number {
    if (!this.#snapshot) return this.#file.read(into, min, offset);
    const part = this.#snapshot.subarray(offset, offset + into.length);
    into.set(part);
    return part.length;
  }

  checkOverwrite(offset: number): void {
    this.#file.checkOverwrite(offset);
  }

  write(bytes: Uint8Array, offset: number): void {
    this.#file.write(bytes, offset);
    this.refresh();
  }

  resize(size: number): void {
    this.#file.resize(size);
    this.refresh();
  }

  refresh(): void {
    this.#snapshot = readWhole(this.#file);
    this.#measured = null;
  }

  close(): void {
    this.#snapshot = null;
    this.#file.close();
  }

  #has(size: number): boolean {
    return this.#file.read(new Uint8Array(1), 1, size - 1) === 1;
  }

  #searchForEnd(): number {
    if (this.#has(ENDLESS)) {
      throw errorAt('UNKNOWN_SIZE', 'the file has no end', { file: this.#file.path });
    }
    let present = 0;
    for (let absent = ENDLESS; absent - present > 1;) {
      const middle = Math.floor((present + absent) / 2);
      if (this.#has(middle)) present = middle;
      else absent = middle;
    }
    return present;
  }
}

/** Null for a device, and for a file that is too large or cannot be read from its start. */
function readWhole(file: Descriptor): Uint8Array | null {
  if (!file.isRegular) return null;
  try {
    for (let capacity = FIRST_CAPACITY; capacity <= MAX_SNAPSHOT_BYTES; capacity *= 4) {
      const bytes = new Uint8Array(capacity);
      const count = file.read(bytes, capacity, 0);
      if (count < capacity) return bytes.slice(0, count);
    }
  } catch {
    // A read that the user asks for reports the error, with its offset.
  }
  return null;
}

/** Whether an empty file was opened only for writing. */
function isUnreadable(file: Descriptor, snapshot: Uint8Array | null): boolean {
  return snapshot === null && file.isRegular && file.path === undefined;
}
