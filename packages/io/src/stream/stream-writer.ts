import { asUint8Array, type Bytes } from '../cursor/bytes';
import { MemoryCursor } from '../cursor/memory-cursor';
import { IoError } from '../errors/io-error';
import { limitExceeded } from '../errors/messages';
import { checkSynchronous } from '../options/check';
import { resolveSettings, type Settings } from '../options/settings';
import { Writer } from '../write/writer';
import { checkSignal, Lifetime, STREAM_OPTIONS, streamFailure } from './lifetime';
import { openSink, type Sink } from './sink';
import type { ByteSink, StreamOptions } from './types';

// A Node stream confirms a write on the next tick, which a loop of awaited writes never reaches
// while the stream keeps up. So the loop is made to wait for a tick after this many.
const WRITES_PER_TICK = 256;

/**
 * Writes whole messages to a stream, in the order of the calls.
 *
 * @example
 * ```ts
 * import { StreamWriter } from '@zf/io';
 *
 * const output = new StreamWriter(process.stdout);
 * await output.write((writer) => writer.writePrefixedString('ping', 'UInt8'));
 * ```
 */
export class StreamWriter {
  readonly #settings: Settings;
  readonly #sink: Sink;
  readonly #lifetime: Lifetime;
  #offset = 0;
  #bufferedBytes = 0;
  #writeCount = 0;
  #closing: Promise<void> | null = null;

  /** Takes over `sink`, and listens for its errors. */
  constructor(sink: ByteSink, options?: StreamOptions) {
    this.#settings = resolveSettings(options, STREAM_OPTIONS);
    checkSignal(options?.signal);
    this.#sink = openSink(sink, {
      onFailure: (cause) => this.#fail(cause),
      onClose: () => this.#lifetime.ignoreSignal(),
    });
    this.#lifetime = new Lifetime(options?.signal, (reason) => this.#sink.destroy(reason));
  }

  /** The bytes handed to the stream so far. */
  get offset(): number {
    return this.#offset;
  }

  /**
   * Sends one message: what `message` writes, or a copy of the given bytes. Nothing is sent if it
   * throws. The promise resolves when the stream can take more, so await it for back-pressure.
   */
  async write(message: Bytes | ((writer: Writer) => unknown)): Promise<void> {
    if (this.#closing) throw new IoError('CLOSED', 'the stream writer is closed');
    this.#lifetime.check();
    const bytes = this.#build(message);
    const { length } = bytes;
    const limit = this.#settings.maxBufferedBytes;
    // A caller that awaits each write leaves at most half the limit queued, and so is never refused.
    const buffered = this.#bufferedBytes + length;
    if (length > limit || (buffered > limit && this.#bufferedBytes > limit / 2)) {
      throw limitExceeded('maxBufferedBytes', limit, buffered, { offset: this.#offset });
    }
    this.#bufferedBytes = buffered;
    this.#offset += length;
    const { done, hasRoom } = this.#sink.write(bytes);
    const settled = done.then(
      () => void (this.#bufferedBytes -= length),
      (cause: unknown) => this.#fail(cause),
    );
    if (!hasRoom || buffered > limit / 2) await this.#lifetime.wait(settled);
    else if (++this.#writeCount % WRITES_PER_TICK === 0) await nextTick();
  }

  /** Ends the stream once all is written, and throws if any write failed. */
  close(): Promise<void> {
    return (this.#closing ??= this.#end());
  }

  async #end(): Promise<void> {
    this.#lifetime.check();
    await this.#lifetime.wait(this.#sink.end().catch((cause: unknown) => this.#fail(cause)));
    this.#lifetime.ignoreSignal();
  }

  #build(message: Bytes | ((writer: Writer) => unknown)): Uint8Array<ArrayBuffer> {
    if (typeof message !== 'function') return new Uint8Array(asUint8Array(message, 'message'));
    const writer = new Writer(MemoryCursor.forWriting(this.#settings));
    checkSynchronous('message', message(writer));
    return writer.toBytes();
  }

  #fail(cause: unknown): void {
    this.#lifetime.end(streamFailure(cause));
  }
}

function nextTick(): Promise<void> {
  return new Promise((resolve) => (globalThis.process?.nextTick ?? queueMicrotask)(resolve));
}
