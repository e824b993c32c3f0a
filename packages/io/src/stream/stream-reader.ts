import { IoError } from '../errors/io-error';
import { errorAt, invalidArgument, shortRead } from '../errors/messages';
import { checkFunction, checkKeys } from '../options/check';
import { resolveSettings, type Settings } from '../options/settings';
import { attempt, type Attempt, type Parse } from './attempt';
import { Inbox } from './inbox';
import { checkSignal, Lifetime, STREAM_OPTIONS } from './lifetime';
import { openSource, type Source } from './source';
import { stoppable } from './stoppable';
import type { ByteSource, ReadOptions, StreamOptions } from './types';

type Parsed<T> = Extract<Attempt<T>, { needed: null }>;

// Parsing a long message afresh for every small chunk would take quadratic time. A frame is read
// within a few attempts, so after more than that the next one waits until the bytes have doubled,
// or for a few times what the last one took.
const PROMPT_ATTEMPTS = 4;
const LONG_MESSAGE_BYTES = 4096;
const WAIT_FACTOR = 4;

/**
 * Reads messages from a stream, taking bytes from it only while something is wanted.
 *
 * @example
 * ```ts
 * import { StreamReader } from '@zf/io';
 *
 * const input = new StreamReader([Uint8Array.of(0), Uint8Array.of(2, 7, 8)]);
 * const length = await input.read((reader) => reader.readUInt16BE());
 * for await (const chunk of input.chunks(length)) console.log(chunk);
 * ```
 */
export class StreamReader {
  readonly #settings: Settings;
  readonly #source: Source;
  readonly #inbox: Inbox;
  readonly #lifetime: Lifetime;
  /** The calls that have not settled, which take their bytes in the order in which they came. */
  #queued = 0;
  #lastCall: Promise<unknown> = Promise.resolve();
  #isReleased = false;

  /** Claims `source`, which other code should not read until `release()`. */
  constructor(source: ByteSource, options?: StreamOptions) {
    this.#settings = resolveSettings(options, STREAM_OPTIONS);
    checkSignal(options?.signal);
    this.#source = openSource(source, () => this.#lifetime.ignoreSignal());
    this.#inbox = new Inbox(this.#source);
    this.#lifetime = new Lifetime(options?.signal, (reason) => this.#source.destroy(reason));
  }

  /** The bytes consumed so far. */
  get offset(): number {
    return this.#inbox.offset;
  }

  /** The next message. If the stream ends first that is a short read, which consumes nothing. */
  async read<T>(parse: Parse<T>, options: ReadOptions = {}): Promise<T> {
    checkFunction('parse', parse);
    checkKeys(options, ['signal']);
    checkSignal(options.signal);
    const call = new Lifetime(options.signal);
    try {
      return (await this.#enqueue(call, () => this.#parseNext(parse, call))).message;
    } finally {
      call.ignoreSignal();
    }
  }

  /** Each message up to the end of the stream. Leaving the loop early keeps the stream open. */
  messages<T>(parse: Parse<T>): AsyncGenerator<T, void, undefined> {
    return stoppable((call) => this.#messages(parse, call, false));
  }

  /** @internal */
  _ownMessages<T>(parse: Parse<T>): AsyncGenerator<T, void, undefined> {
    return stoppable(
      (call) => this.#messages(parse, call, true),
      () => this.#close(!this.#lifetime.hasEnded),
    );
  }

  /**
   * The next `byteLength` bytes, or all up to the end, in pieces as they arrive. Memory stays flat
   * however many there are. Pass the result to `pipeline`, or loop over it, before the next read.
   */
  chunks(byteLength: number = Infinity): AsyncGenerator<Uint8Array, void, undefined> {
    if (byteLength !== Infinity) checkByteLength(byteLength);
    return stoppable((call) => this.#chunks(byteLength, call));
  }

  /** Discards the next `byteLength` bytes, in flat memory. */
  async skip(byteLength: number): Promise<void> {
    checkByteLength(byteLength);
    const call = new Lifetime();
    await this.#enqueue(call, async () => {
      for (let done = 0; done < byteLength;) {
        done += (await this.#take(byteLength, done, call))?.length ?? 0;
      }
    });
  }

  /**
   * Ends this reader and leaves the source open for other code, as after a handshake. Gives the
   * bytes that were taken from the source but not consumed, which come before all that it has left.
   */
  async release(): Promise<Uint8Array> {
    this.#lifetime.check();
    if (this.#inbox.failure) throw this.#inbox.failure;
    this.#lifetime.end(new IoError('CLOSED', 'the stream reader has released its source'));
    this.#isReleased = true;
    this.#source.release();
    return this.#inbox.takeRest();
  }

  /** Destroys the source, unless it has ended: a socket's writing half then stays usable. */
  close(): void {
    this.#close(!this.#inbox.isDone || this.#inbox.failure !== null);
  }

  #close(destroys: boolean): void {
    this.#lifetime.end(new IoError('CLOSED', 'the stream reader is closed'));
    if (destroys && !this.#isReleased) this.#source.destroy();
  }

  async *#messages<T>(
    parse: Parse<T>,
    call: Lifetime,
    closes: boolean,
  ): AsyncGenerator<T, void, undefined> {
    let isComplete = false;
    try {
      checkFunction('parse', parse);
      while (!call.hasEnded) {
        // Most messages have arrived already, and need no promise of their own.
        const isReady = this.#queued === 0 && this.#inbox.length > 0;
        const first = isReady ? this.#attempt(parse) : { needed: 1 };
        const parsed =
          first.needed === null ? first : await this.#parseUnlessEnded(parse, first.needed, call);
        if (parsed === null) break;
        if (parsed.size === 0) {
          const problem = 'parse consumed no bytes, so it would never end';
          throw errorAt('INVALID_ARGUMENT', problem, { offset: this.offset });
        }
        yield parsed.message;
      }
      isComplete = true;
    } catch (error) {
      if (!call.isReason(error)) throw error;
    } finally {
      if (closes) this.#close(!isComplete && !call.hasEnded);
    }
  }

  async *#chunks(byteLength: number, call: Lifetime): AsyncGenerator<Uint8Array, void, undefined> {
    try {
      for (let done = 0; done < byteLength;) {
        const chunk = await this.#enqueue(call, () => this.#take(byteLength, done, call));
        if (chunk === null) break;
        done += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (!call.isReason(error)) throw error;
    }
  }

  /** Runs `task` after the earlier calls. A call that ends before its turn does not wait for it. */
  async #enqueue<T>(call: Lifetime, task: () => Promise<T>): Promise<T> {
    const earlier = this.#lastCall;
    let finish = (): void => {};
    const finished = new Promise<void>((resolve) => (finish = resolve));
    this.#lastCall = earlier.then(() => finished);
    this.#queued++;
    try {
      await call.wait(earlier);
      return await task();
    } finally {
      this.#queued--;
      finish();
    }
  }

  /** Waits until `count` bytes have arrived, or the stream has ended. */
  async #receive(count: number, call: Lifetime): Promise<void> {
    const inbox = this.#inbox;
    this.#lifetime.check();
    while (inbox.length < count && !inbox.isDone) await this.#wait(inbox.pull(), call);
    if (inbox.isDone) this.#lifetime.ignoreSignal();
    call.check();
  }

  #wait(promise: Promise<void>, call: Lifetime): Promise<void> {
    return this.#lifetime.wait(call.wait(promise));
  }

  /** The next piece of a body of which `done` bytes are consumed. Null at the end of an endless one. */
  async #take(byteLength: number, done: number, call: Lifetime): Promise<Uint8Array | null> {
    const inbox = this.#inbox;
    await this.#receive(1, call);
    this.#lifetime.check();
    if (inbox.length > 0) return inbox.take(Math.min(inbox.length, byteLength - done));
    if (inbox.failure) throw inbox.failure;
    if (byteLength === Infinity) return null;
    throw shortRead(byteLength, done, { offset: inbox.offset - done });
  }

  /** Null if the stream ends between messages. */
  #parseUnlessEnded<T>(parse: Parse<T>, needed: number, call: Lifetime): Promise<Parsed<T> | null> {
    return this.#enqueue(call, async () => {
      await this.#receive(needed, call);
      if (this.#inbox.length > 0) return this.#parseNext(parse, call);
      if (this.#inbox.failure) throw this.#inbox.failure;
      return null;
    });
  }

  async #parseNext<T>(parse: Parse<T>, call: Lifetime): Promise<Parsed<T>> {
    const inbox = this.#inbox;
    for (let needed = 0, attempts = 1; ; attempts++) {
      if (inbox.length < needed) await this.#receive(needed, call);
      call.check();
      const began = performance.now();
      const result = this.#attempt(parse);
      if (result.needed === null) return result;
      needed = result.needed;
      if (attempts > PROMPT_ATTEMPTS && inbox.length > LONG_MESSAGE_BYTES) {
        const doubled = Math.min(2 * inbox.length, this.#settings.maxBufferedBytes);
        await this.#wait(inbox.gather(doubled, WAIT_FACTOR * (performance.now() - began)), call);
      }
    }
  }

  #attempt<T>(parse: Parse<T>): Attempt<T> {
    this.#lifetime.check();
    const result = attempt(parse, this.#inbox, this.#settings);
    if (result.needed === null) this.#inbox.consume(result.size);
    return result;
  }
}

function checkByteLength(byteLength: number): void {
  if (Number.isSafeInteger(byteLength) && byteLength >= 0) return;
  throw invalidArgument('byteLength', 'a whole number, 0 or more', byteLength);
}
