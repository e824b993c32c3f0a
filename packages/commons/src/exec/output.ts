import { constants as bufferLimits } from 'node:buffer';
import { fstatSync, ftruncateSync, promises as fs } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { tooLarge } from '../commons-error';
import { lstatIfPresent } from '../io/paths';
import type { OperationContext } from '../operation/context';
import type { Fail } from './pipeline';

export interface OutputOptions {
  file?: string;
  append?: boolean;
  /** Whether the output is kept in memory. */
  capture: boolean;
  maxBytes: number;
}

/** Where one of a pipeline's two outputs goes: to memory, to a file, to both or nowhere. */
export class Output {
  readonly #name: string;
  readonly #options: OutputOptions;
  readonly #chunks: Buffer[] = [];
  #size = 0;
  #file?: { handle: fs.FileHandle; path: string; isNew: boolean };
  #written: Promise<unknown> = Promise.resolve();
  #hasStarted = false;

  constructor(name: 'stdout' | 'stderr', options: OutputOptions) {
    this.#name = name;
    this.#options = options;
  }

  get hasFile(): boolean {
    return this.#options.file !== undefined;
  }

  get bytes(): Buffer {
    return this.#chunks.length === 1 ? this.#chunks[0]! : Buffer.concat(this.#chunks);
  }

  /** Finds out whether the file can be written, while it still has its old content. */
  async open(): Promise<void> {
    const file = this.#options.file!;
    const isNew = !(await lstatIfPresent(file));
    // Always for appending, so that both outputs can share one file.
    this.#file = { handle: await fs.open(file, 'a'), path: path.resolve(file), isNew };
  }

  /** Synchronous, as output that comes before a listener does is lost. */
  start(sources: Readable[], fail: Fail): void {
    this.#hasStarted = true;
    const handle = this.#file?.handle;
    if (handle && !this.#options.append && fstatSync(handle.fd).isFile()) ftruncateSync(handle.fd);
    for (const source of sources) {
      if (this.#options.capture) source.on('data', (chunk: Buffer) => this.#keep(chunk, fail));
      if (!handle) continue;
      source.on('data', (chunk: Buffer) => {
        source.pause();
        this.#written = this.#written.then(() => handle.appendFile(chunk));
        void this.#written.catch(fail).then(() => source.resume());
      });
    }
  }

  async close(context: OperationContext): Promise<void> {
    if (!this.#file) return;
    const { handle, path: file, isNew } = this.#file;
    if (this.#hasStarted) context.changed(isNew ? 'created' : 'modified', file);
    await this.#written.finally(() => handle.close());
    if (isNew && !this.#hasStarted) await fs.rm(file, { force: true });
  }

  #keep(chunk: Buffer, fail: Fail): void {
    const limit = Math.min(this.#options.maxBytes, bufferLimits.MAX_STRING_LENGTH);
    const room = limit - this.#size;
    this.#size += chunk.length;
    if (room > 0) this.#chunks.push(chunk.subarray(0, room));
    if (this.#size > limit) fail(tooLarge(this.#name, 'maxOutputBytes', limit, this.#size));
  }
}
