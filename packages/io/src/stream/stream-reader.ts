import { IoError } from '../errors/io-error';
import { errorAt } from '../errors/messages';
import { checkFunction } from '../options/check';
import { resolveSettings, type Settings } from '../options/settings';
import { attempt, type Attempt, type Parse } from './attempt';
import { Inbox } from './inbox';
import { checkSignal, Lifetime, STREAM_OPTIONS } from './lifetime';
import { openSource, type Source } from './source';
import type { ByteSource, StreamOptions } from './types';

type Parsed<T> = Extract<Attempt<T>, { needed: null }>;

// Parsing a long message afresh for every small chunk would take quadratic time. A frame is read
// within a few attempts, so after more than that the next one waits until the bytes have doubled,
// or for a few times what the last one took.
const PROMPT_ATTEMPTS = 4;
const LONG_MESSAGE_BYTES = 4096;
const PATIENCE = 4;

/** Reads messages from a stream, pulling bytes only while a message is wanted. */
export class StreamReader {
  readonly #settings: Settings;
  readonly #source: Source;
  readonly #inbox: Inbox;
  readonly #lifetime: Lifetime;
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
    return (await this.#enqueue(parse, 0))!.message;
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
        // Most messages have arrived already, and need no promise of their own.
        const isReady = this.#queued === 0 && this.#inbox.length > 0;
        const first = isReady ? this.#attempt(parse) : { needed: 1 };
        const parsed = first.needed === null ? first : await this.#enqueue(parse, first.needed);
        if (parsed === null) break;
        if (parsed.size === 0) {
          const problem = 'parse consumed no bytes, so it would never end';
          throw errorAt('INVALID_ARGUMENT', problem, { offset: this.offset });
        }
        yield parsed.message;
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

  #enqueue<T>(parse: Parse<T>, needed: number): Promise<Parsed<T> | null> {
    const next = (): Promise<Parsed<T> | null> =>
      this.#next(parse, needed).finally(() => this.#queued--);
    this.#queued++;
    return (this.#lastRead = this.#lastRead.then(next, next));
  }

  /** Null if the caller asked to wait for some bytes first, and the stream has ended with none. */
  async #next<T>(parse: Parse<T>, waitFor: number): Promise<Parsed<T> | null> {
    const inbox = this.#inbox;
    for (let needed = waitFor, attempts = 1; ; attempts++) {
      this.#lifetime.check();
      while (inbox.length < needed && !inbox.isDone) await this.#lifetime.wait(inbox.pull());
      if (inbox.isDone) this.#lifetime.ignoreSignal();
      if (waitFor > 0 && inbox.length === 0) {
        if (inbox.failure) throw inbox.failure;
        return null;
      }
      const began = performance.now();
      const result = this.#attempt(parse);
      if (result.needed === null) return result;
      needed = result.needed;
      if (attempts > PROMPT_ATTEMPTS && inbox.length > LONG_MESSAGE_BYTES) {
        const doubled = Math.min(2 * inbox.length, this.#settings.maxBufferedBytes);
        await this.#lifetime.wait(inbox.gather(doubled, PATIENCE * (performance.now() - began)));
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
