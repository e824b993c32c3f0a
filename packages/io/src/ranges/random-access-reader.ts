import { messageOf } from '@zf/core';
import { IoError } from '../errors/io-error';
import { checkFunction, checkSynchronous } from '../options/check';
import { resolveSettings } from '../options/settings';
import type { IoOptions } from '../options/types';
import { Reader } from '../read/reader';
import { checkSignal, Lifetime, STREAM_OPTIONS } from '../stream/lifetime';
import { PageCache, type PendingRead } from './page-cache';
import { PagedCursor } from './paged-cursor';
import { checkRangeSource, openRangeSource, type RandomAccessSource } from './range-source';

/** The options of a `RandomAccessReader`. */
export interface RandomAccessOptions extends IoOptions {
  /** Makes whatever waits throw `ABORTED`. It is passed on to a `RangeSource`. */
  signal?: AbortSignal;
}

/**
 * Reads any part of a `Blob`, a `FileHandle` or another source of ranges, and loads only the pages
 * that a parser touches.
 *
 * @example
 * ```ts
 * import { RandomAccessReader } from '@zf/io';
 *
 * const file = await RandomAccessReader.open(new Blob([Uint8Array.of(9, 9, 0, 7)]));
 * await file.read((reader) => reader.seek(-2).readUInt16BE()); // 7
 * ```
 */
export class RandomAccessReader {
  readonly #cache: PageCache;
  readonly #signal: AbortSignal | undefined;

  private constructor(cache: PageCache, signal: AbortSignal | undefined) {
    this.#cache = cache;
    this.#signal = signal;
  }

  /** Finds the size of `source`, which stays its owner's to close and must not change. */
  static async open(
    source: RandomAccessSource,
    options?: RandomAccessOptions,
  ): Promise<RandomAccessReader> {
    const settings = resolveSettings(options, STREAM_OPTIONS);
    const signal = options?.signal;
    checkSignal(signal);
    checkRangeSource(source);
    const opened = await waitFor(() => openRangeSource(source), signal);
    return new RandomAccessReader(new PageCache(opened, settings, signal), signal);
  }

  /** The number of bytes in all. */
  get size(): number {
    return this.#cache.source.size;
  }

  /**
   * Gives what `parse` returns for a reader on the whole source, at offset 0. When it reaches bytes
   * that are not loaded, they are fetched and it is called again, so it must be synchronous and
   * change nothing before its last read. Calls may overlap.
   */
  async read<T>(parse: (reader: Reader) => T): Promise<T> {
    checkFunction('parse', parse);
    const { bufferBytes, maxAllocationBytes } = this.#cache.settings;
    const pageCount = Math.ceil(this.size / bufferBytes);
    const read: PendingRead = { pages: new Map(), missing: null };
    await waitFor(async () => {}, this.#signal);
    for (let end = -1, ahead = 1; ;) {
      const result = this.#attempt(parse, read);
      if ('value' in result) return result.value;
      const first = Math.floor(result.from / bufferBytes);
      // Doubling while the parser reads straight on keeps the number of attempts logarithmic.
      const spare = Math.floor(maxAllocationBytes / bufferBytes) - read.pages.size;
      ahead = first === end ? Math.max(1, Math.min(ahead * 2, spare)) : 1;
      end = Math.min(pageCount, Math.max(first + ahead, Math.ceil(result.to / bufferBytes)));
      await waitFor(() => this.#cache.load(read, first, end), this.#signal);
    }
  }

  #attempt<T>(
    parse: (reader: Reader) => T,
    read: PendingRead,
  ): { value: T } | { from: number; to: number } {
    const cache = this.#cache;
    read.missing = null;
    cache.current = read;
    try {
      const value = checkSynchronous(
        'parse',
        parse(new Reader(new PagedCursor(cache, 0, this.size))),
      );
      // A parser may have caught the error for missing bytes, and then its result is not to be trusted.
      return read.missing ?? { value };
    } catch (error) {
      if (read.missing) return read.missing;
      throw error;
    } finally {
      cache.current = null;
    }
  }
}

async function waitFor<T>(start: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  const call = new Lifetime(signal);
  try {
    call.check();
    return await call.wait(start());
  } catch (cause) {
    if (cause instanceof IoError) throw cause;
    throw new IoError('FILE_FAILED', `cannot read the source: ${messageOf(cause)}`, { cause });
  } finally {
    call.ignoreSignal();
  }
}
