import { allocate, asUint8Array, viewOf, type Bytes } from '../cursor/bytes';
import { streamFailure } from './lifetime';
import type { Source } from './source';

const MIN_CAPACITY = 16 * 1024;

/**
 * The bytes that have arrived and are not yet parsed. Memory is never reused, because messages may
 * hold views of it; chunks are copied in, because a source may reuse its own.
 */
export class Inbox {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = viewOf(this.bytes);
  /** The index of the first unparsed byte, and its offset in the stream. */
  start = 0;
  offset = 0;
  length = 0;
  /** Whether the source has given its last byte. */
  isDone = false;
  /** Why it did, if it failed. The messages that arrived before that are still good. */
  failure: Error | null = null;
  #pulling: Promise<void> | null = null;
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Waits for the next chunk, or the end. Callers that overlap wait for the same one. */
  pull(): Promise<void> {
    return (this.#pulling ??= this.#receive());
  }

  /** Pulls until it holds `length` bytes, for at most `timeout` milliseconds. */
  async gather(length: number, timeout: number): Promise<void> {
    let isLate = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise((resolve) => (timer = setTimeout(resolve, timeout)));
    const pullEnough = async (): Promise<void> => {
      while (!isLate && this.length < length && !this.isDone) await this.pull();
    };
    await Promise.race([deadline, pullEnough()]);
    isLate = true;
    clearTimeout(timer);
  }

  consume(count: number): void {
    this.start += count;
    this.offset += count;
    this.length -= count;
  }

  /** Consumes `count` bytes, and gives a view of them. */
  take(count: number): Uint8Array {
    const bytes = this.bytes.subarray(this.start, this.start + count);
    this.consume(count);
    return bytes;
  }

  /** Stops pulling, and gives the unparsed bytes, with a chunk that was already on its way. */
  async takeRest(): Promise<Uint8Array> {
    this.isDone = true;
    await this.#pulling;
    return this.bytes.slice(this.start, this.start + this.length);
  }

  async #receive(): Promise<void> {
    try {
      const { done, value } = await this.#source.next().catch((cause: unknown) => {
        throw streamFailure(cause);
      });
      if (done) this.isDone = true;
      else this.#append(asUint8Array(value as Bytes, 'a chunk of the stream'));
    } catch (error) {
      this.isDone = true;
      this.failure = error as Error;
    }
    this.#pulling = null;
  }

  #append(chunk: Uint8Array): void {
    const { start, length } = this;
    if (start + length + chunk.length > this.bytes.length) {
      const bytes = allocate(Math.max(MIN_CAPACITY, 2 * length + chunk.length));
      bytes.set(this.bytes.subarray(start, start + length));
      this.bytes = bytes;
      this.view = viewOf(bytes);
      this.start = 0;
    }
    this.bytes.set(chunk, this.start + length);
    this.length += chunk.length;
  }
}
