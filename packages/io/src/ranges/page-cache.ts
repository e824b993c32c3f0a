import { limitExceeded } from '../errors/messages';
import type { Settings } from '../options/settings';
import { readRange, type RangeSource } from './range-source';

// Node refuses a single read of 2 GiB, and a failed request should not waste much.
const MAX_REQUEST_BYTES = 64 * 1024 ** 2;

/** One call of `read`: the pages that it has used, which stay until it ends, and what it lacked. */
export interface PendingRead {
  pages: Map<number, Uint8Array>;
  missing: { from: number; to: number } | null;
}

/** The pages of a source that are in memory, each `bufferBytes` long. */
export class PageCache {
  /** The read whose parser is running. */
  current: PendingRead | null = null;
  /** From the least recently used to the most. */
  readonly #recent = new Map<number, Uint8Array>();
  readonly #loading = new Map<number, Promise<Map<number, Uint8Array>>>();
  readonly #signal: AbortSignal | undefined;

  constructor(
    readonly source: RangeSource,
    readonly settings: Settings,
    signal: AbortSignal | undefined,
  ) {
    this.#signal = signal;
  }

  get(index: number): Uint8Array | undefined {
    const held = this.current?.pages.get(index);
    if (held) return held;
    const page = this.#recent.get(index);
    if (!page) return undefined;
    this.current?.pages.set(index, page);
    this.#remember(index, page);
    return page;
  }

  /** Gives `read` the pages from `first` up to `end`. Neighbours that are missing take one request. */
  async load(read: PendingRead, first: number, end: number): Promise<void> {
    const { bufferBytes, maxAllocationBytes } = this.settings;
    const isAbsent = (index: number): boolean =>
      !read.pages.has(index) && !this.#recent.has(index) && !this.#loading.has(index);
    for (let index = first; index < end; index++) {
      const page = read.pages.get(index) ?? this.#recent.get(index);
      if (page) {
        read.pages.set(index, page);
        continue;
      }
      const held = read.pages.size * bufferBytes;
      if (held > maxAllocationBytes) {
        throw limitExceeded('maxAllocationBytes', maxAllocationBytes, held, {
          offset: index * bufferBytes,
        });
      }
      let next = index + 1;
      while (next < end && isAbsent(next) && (next - index) * bufferBytes < MAX_REQUEST_BYTES)
        next++;
      const pages = await (this.#loading.get(index) ?? this.#request(index, next));
      for (const [loaded, bytes] of pages) read.pages.set(loaded, bytes);
    }
  }

  #request(first: number, end: number): Promise<Map<number, Uint8Array>> {
    const request = this.#fetch(first, end).finally(() => {
      for (let index = first; index < end; index++) this.#loading.delete(index);
    });
    for (let index = first; index < end; index++) this.#loading.set(index, request);
    return request;
  }

  async #fetch(first: number, end: number): Promise<Map<number, Uint8Array>> {
    const { bufferBytes } = this.settings;
    const offset = first * bufferBytes;
    const length = Math.min(end * bufferBytes, this.source.size) - offset;
    const bytes = await readRange(this.source, offset, length, this.#signal);
    const pages = new Map<number, Uint8Array>();
    for (let index = first; index < end; index++) {
      const at = (index - first) * bufferBytes;
      // A view would keep the whole range alive for as long as one page of it is cached.
      const page = end - first === 1 ? bytes : bytes.slice(at, at + bufferBytes);
      pages.set(index, page);
      this.#remember(index, page);
    }
    return pages;
  }

  #remember(index: number, page: Uint8Array): void {
    const { bufferBytes, maxBufferedBytes } = this.settings;
    this.#recent.delete(index);
    this.#recent.set(index, page);
    for (const oldest of this.#recent.keys()) {
      if (this.#recent.size * bufferBytes <= maxBufferedBytes) break;
      this.#recent.delete(oldest);
    }
  }
}
