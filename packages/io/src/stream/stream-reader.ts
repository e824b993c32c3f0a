import { IoError } from '../errors/io-error';
import { errorAt, limitExceeded } from '../errors/messages';
import { checkFunction, checkSynchronous } from '../options/check';
import { resolveSettings, type Settings } from '../options/settings';
import { Reader } from '../read/reader';
import { Inbox } from './inbox';
import { checkSignal, Lifetime, STREAM_OPTIONS } from './lifetime';
import { MessageCursor } from './message-cursor';
import { openSource, type Source } from './source';
import type { ByteSource, StreamOptions } from './types';

/**
 * Reads one message, from offset 0. If it runs out of bytes it is called again, from the start,
 * when more have come, so it must be synchronous and change nothing before its last read.
 */
export type Parse<T> = (reader: Reader) => T;

const INCOMPLETE = Symbol('incomplete');

// Parsing a long message afresh for every small chunk would take quadratic time. So past this size
// the next attempt waits until the bytes have doubled, or for a few times what the last one took.
const LONG_MESSAGE_BYTES = 4096;
const PATIENCE = 4;

/** Reads messages from a stream, pulling bytes only while a message is wanted. */
export class StreamReader {
  readonly #settings: Settings;
  readonly #source: Source;
  readonly #inbox: Inbox;
  readonly #lifetime: Lifetime;
  /** The bytes that the last attempt found its message to need. */
  #needed = 0;
  /** The reads that have not settled, which take their messages in the order of the calls. */
  #queued = 0;
  #lastRead: Promise<unknown> = Promise.resolve();

  constructor(source: ByteSource, options?: StreamOptions) {
    this.#settings = resolveSettings(options, STREAM_OPTIONS);
    checkSignal(options?.signal);
    this.#source = openSource(source);
    this.#inbox = new Inbox(this.#source);
    this.#lifetime = new Lifetime(options?.signal, (reason) => this.#source.destroy(reason));
  }

  /** The bytes that messages have consumed so far. */
  get offset(): number {
    return this.#inbox.offset;
  }

  /** The next message. If the stream ends first that is a short read, which consumes nothing. */
  async read<T>(parse: Parse<T>): Promise<T> {
    checkFunction('parse', parse);
    return (await this.#enqueue(parse, false)) as T;
  }

  /** Each message up to the end of the stream. Leaving the loop early keeps the stream open. */
  messages<T>(parse: Parse<T>): AsyncGenerator<T, void, undefined> {
    return this._messages(parse, false);
  }

  /** @internal */
  async *_messages<T>(parse: Parse<T>, closes: boolean): AsyncGenerator<T, void, undefined> {
    let isComplete = false;
    try {
      checkFunction('parse', parse);
      for (;;) {
        const isReady = this.#queued === 0 && this.#inbox.length > 0;
        let message = isReady ? this.#attempt(parse, true) : INCOMPLETE;
        if (message === INCOMPLETE) message = await this.#enqueue(parse, true, isReady);
        if (message === INCOMPLETE) break;
        yield message;
      }
      isComplete = true;
    } finally {
      if (closes) this.#close(!isComplete);
    }
  }

  /** Destroys the source, unless it has ended: a socket's writing half then stays usable. */
  close(): void {
    this.#close(!this.#inbox.isDone || this.#inbox.failure !== null);
  }

  #close(destroys: boolean): void {
    this.#lifetime.end(new IoError('CLOSED', 'the stream reader is closed'));
    if (destroys) this.#source.destroy();
  }

  #enqueue<T>(parse: Parse<T>, inLoop: boolean, tried = false): Promise<T | typeof INCOMPLETE> {
    const needed = tried ? this.#needed : Number(inLoop);
    const next = (): Promise<T | typeof INCOMPLETE> =>
      this.#next(parse, inLoop, needed).finally(() => this.#queued--);
    this.#queued++;
    return (this.#lastRead = this.#lastRead.then(next, next));
  }

  /** Gives `INCOMPLETE` only to a loop, when the stream has ended between messages. */
  async #next<T>(parse: Parse<T>, inLoop: boolean, needed: number): Promise<T | typeof INCOMPLETE> {
    const inbox = this.#inbox;
    for (;;) {
      this.#lifetime.check();
      while (inbox.length < needed && !inbox.isDone) await this.#lifetime.wait(inbox.pull());
      if (inbox.isDone) this.#lifetime.ignoreSignal();
      if (inLoop && inbox.length === 0) {
        if (inbox.failure) throw inbox.failure;
        return INCOMPLETE;
      }
      const began = performance.now();
      const message = this.#attempt(parse, inLoop);
      if (message !== INCOMPLETE) return message;
      needed = this.#needed;
      if (inbox.length > LONG_MESSAGE_BYTES && needed < 2 * inbox.length) {
        await this.#gather(PATIENCE * (performance.now() - began));
      }
    }
  }

  /** Pulls until the bytes have doubled, for at most `timeout` milliseconds. */
  async #gather(timeout: number): Promise<void> {
    const inbox = this.#inbox;
    const enough = Math.min(2 * inbox.length, this.#settings.maxBufferedBytes);
    let isLate = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const deadline = new Promise((resolve) => (timer = setTimeout(resolve, timeout)));
    const pullEnough = async (): Promise<void> => {
      while (!isLate && inbox.length < enough && !inbox.isDone) await inbox.pull();
    };
    try {
      await this.#lifetime.wait(Promise.race([deadline, pullEnough()]));
    } finally {
      isLate = true;
      clearTimeout(timer);
    }
  }

  #attempt<T>(parse: Parse<T>, inLoop: boolean): T | typeof INCOMPLETE {
    this.#lifetime.check();
    const { bytes, view, start, length, offset } = this.#inbox;
    // Showing no more than the limit makes it apply however the bytes were chunked.
    const end = start + Math.min(length, this.#settings.maxBufferedBytes);
    const cursor = new MessageCursor(bytes, view, this.#settings).confine(start, end, offset);
    let message: T;
    try {
      message = parse(new Reader(cursor));
    } catch (error) {
      if (this.#mustWait(cursor)) return INCOMPLETE;
      throw error;
    }
    checkSynchronous('parse', message);
    // A parser may have caught its short read, and then its result is not to be trusted.
    if (this.#mustWait(cursor)) return INCOMPLETE;
    const consumed = cursor.bit === 0 ? cursor.offset : cursor.offset + 1;
    if (consumed === 0 && inLoop) {
      throw errorAt('INVALID_ARGUMENT', 'parse consumed no bytes, so it would never end', {
        offset,
      });
    }
    this.#inbox.consume(consumed);
    return message;
  }

  /** Whether the attempt ran out of bytes, and more may come. */
  #mustWait({ needed }: MessageCursor): boolean {
    if (needed === 0) return false;
    const { offset, failure, isDone } = this.#inbox;
    const limit = this.#settings.maxBufferedBytes;
    if (needed > limit) throw limitExceeded('maxBufferedBytes', limit, needed, { offset });
    if (failure) throw failure;
    this.#needed = needed;
    return !isDone;
  }
}

/**
 * Each message of a stream, however its bytes are chunked. An error, an abort or leaving the loop
 * early destroys the source.
 */
export function readMessages<T>(
  source: ByteSource,
  parse: Parse<T>,
  options?: StreamOptions,
): AsyncGenerator<T, void, undefined> {
  checkFunction('parse', parse);
  return new StreamReader(source, options)._messages(parse, true);
}
