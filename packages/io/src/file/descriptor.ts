import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  readSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { fileURLToPath } from 'node:url';
import { messageOf } from '@zf/core';
import type { IoError } from '../errors/io-error';
import { errorAt, invalidArgument } from '../errors/messages';
import type { Content } from './content';
import type { FileTarget } from './types';

// Node refuses a single read or write of 2 GiB.
const MAX_TRANSFER = 1024 ** 3;
// A file in /sys takes up no blocks, and reports the size of a memory page whatever it holds.
const MAX_PAGE_BYTES = 64 * 1024;

/**
 * An open file. Every access names its position, so the descriptor's own position, on which other
 * code may rely, never moves. System errors leave here as `FILE_FAILED`.
 */
export class Descriptor implements Content {
  readonly path: string | undefined;
  /** False for a device, or a file such as those of /proc, whose reported size may be untrue. */
  readonly reportsSize: boolean;
  readonly isRegular: boolean;
  readonly #descriptor: number;
  isClosed = false;
  readonly #owns: boolean;
  /** Whether the system puts every write at the end. Null if only an overwrite can show it. */
  #appends: boolean | null = false;
  #hasMisplacedWrite = false;

  /** `flags` apply to a path. `closeDescriptor` applies to a descriptor. */
  constructor(target: FileTarget, flags: number, closeDescriptor: boolean) {
    if (typeof target === 'number') {
      this.#descriptor = target;
      if (flags !== constants.O_RDONLY) this.#appends = isAppending(target);
    } else {
      const path = (this.path = pathOf(target));
      // Without O_NONBLOCK, opening a named pipe would hang before it could be refused.
      const allFlags = flags | (constants.O_NONBLOCK ?? 0);
      this.#descriptor = this.#attempt('open', () => openSync(path, allFlags));
    }
    this.#owns = typeof target !== 'number' || closeDescriptor;
    try {
      const stats = this.#attempt('examine', () => fstatSync(this.#descriptor));
      this.#checkSeekable(stats);
      this.isRegular = stats.isFile();
      this.reportsSize = stats.size > 0 && (stats.blocks > 0 || stats.size > MAX_PAGE_BYTES);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  get fd(): number {
    this.checkOpen();
    return this.#descriptor;
  }

  /** Whether the system is known to put every write at the end. */
  get isAppendOnly(): boolean {
    return this.#appends === true;
  }

  checkOpen(): void {
    if (this.isClosed) throw errorAt('CLOSED', 'the file is closed', { file: this.path });
  }

  size(): number {
    const { fd } = this;
    return this.#attempt('examine', () => fstatSync(fd).size);
  }

  /** Reads at least `min` bytes, or up to the end of the file, and returns how many. */
  read(into: Uint8Array, min: number, offset: number): number {
    const { fd } = this;
    let done = 0;
    while (done < min) {
      const length = Math.min(into.length - done, MAX_TRANSFER);
      const count = this.#attempt(
        'read',
        () => readSync(fd, into, done, length, offset + done),
        offset,
      );
      if (count === 0) break;
      done += count;
    }
    return done;
  }

  /** Call before accepting bytes that replace others, so that they cannot land at the end. */
  checkOverwrite(offset: number): void {
    if (this.#appends) throw this.#notOverwritable(offset);
  }

  write(bytes: Uint8Array, offset: number): void {
    const size = this.#appends === null ? this.size() : 0;
    if (offset >= size) return this.#writeAll(bytes, offset);
    // The flags are unknown, and a patch that lands at the end must neither pass nor be repeated.
    if (!this.#hasMisplacedWrite) {
      this.#writeAll(bytes, offset);
      this.#hasMisplacedWrite = this.size() === size + bytes.length;
    }
    if (this.#hasMisplacedWrite) throw this.#notOverwritable(offset);
    this.#appends = false;
  }

  resize(size: number): void {
    const { fd } = this;
    this.#attempt('resize', () => ftruncateSync(fd, size), size);
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    if (this.#owns) this.#attempt('close', () => closeSync(this.#descriptor));
  }

  /** Makes one system call, at the descriptor's own position for null. Returns the bytes written. */
  writeOnce(bytes: Uint8Array, offset: number | null): number {
    const { fd } = this;
    const length = Math.min(bytes.length, MAX_TRANSFER);
    return this.#attempt(
      'write',
      () => writeSync(fd, bytes, 0, length, offset),
      offset ?? undefined,
    );
  }

  #writeAll(bytes: Uint8Array, offset: number): void {
    for (let done = 0; done < bytes.length;) {
      done += this.writeOnce(bytes.subarray(done), offset + done);
    }
  }

  #checkSeekable(stats: Stats): void {
    if (stats.isDirectory()) throw this.failure('this is a folder, not a file');
    if (stats.isFIFO() || stats.isSocket()) {
      throw this.failure('a pipe or socket has no offsets; use StreamReader or StreamWriter');
    }
  }

  #attempt<T>(verb: string, call: () => T, offset?: number): T {
    try {
      return call();
    } catch (cause) {
      const details = offset === undefined ? { cause } : { cause, offset };
      throw this.failure(`cannot ${verb} the file: ${messageOf(cause)}`, details);
    }
  }

  #notOverwritable(offset: number): IoError {
    const problem = 'it was opened for appending, so cannot be overwritten';
    return this.failure(`${problem}; pass the path with append: true`, { offset });
  }

  failure(problem: string, details?: { offset?: number; cause?: unknown }): IoError {
    const prefix = this.path === undefined ? `descriptor ${this.#descriptor}: ` : '';
    return errorAt('FILE_FAILED', prefix + problem, { file: this.path, ...details });
  }
}

/** Node cannot ask for a descriptor's flags, but Linux lists them. Null where nothing does. */
function isAppending(fd: number): boolean | null {
  if (process.platform !== 'linux') return null;
  try {
    const flags = /^flags:\s*([0-7]+)$/m.exec(readFileSync(`/proc/self/fdinfo/${fd}`, 'latin1'));
    return flags && (parseInt(flags[1] ?? '', 8) & constants.O_APPEND) !== 0;
  } catch {
    return null;
  }
}

function pathOf(target: string | URL): string {
  if (typeof target === 'string') return target;
  if ((target as URL | null | undefined)?.protocol === 'file:') return fileURLToPath(target);
  throw invalidArgument('file', 'a path, a file: URL or a descriptor such as handle.fd', target);
}
