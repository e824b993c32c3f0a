import { messageOf } from '@zf/core';
import { SIGNAL } from '@zf/core/check';
import { IoError } from '../errors/io-error';
import { checkOption } from '../options/check';
import { IO_OPTIONS } from '../options/settings';

export const STREAM_OPTIONS = ['signal', ...IO_OPTIONS];

export function streamFailure(cause: unknown): IoError {
  return new IoError('STREAM_FAILED', `the stream failed: ${messageOf(cause)}`, { cause });
}

export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined) checkOption('signal', signal, SIGNAL);
}

/** Whether a stream or one call is still going on, and what waits on it. The first end is final. */
export class Lifetime {
  #reason: IoError | null = null;
  // Racing each wait against one long-lived promise would leak a reaction for every chunk.
  readonly #waiting = new Set<(reason: IoError) => void>();
  readonly #signal: AbortSignal | undefined;
  readonly #destroy: ((reason: unknown) => void) | undefined;

  constructor(signal?: AbortSignal, destroy?: (reason: unknown) => void) {
    this.#signal = signal;
    this.#destroy = destroy;
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this);
  }

  /** Receives the signal's event. */
  handleEvent(): void {
    this.#abort();
  }

  get hasEnded(): boolean {
    return this.#reason !== null;
  }

  isReason(error: unknown): boolean {
    return this.hasEnded && error === this.#reason;
  }

  check(): void {
    // The listener is gone once the stream has closed, though bytes may be left to read.
    if (!this.#reason && this.#signal?.aborted) this.#abort();
    if (this.#reason) throw this.#reason;
  }

  /** Settles as `promise` does, unless the end comes first. */
  wait<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#reason) reject(this.#reason);
      else this.#waiting.add(reject);
      void promise.then(resolve, reject).then(() => this.#waiting.delete(reject));
    });
  }

  end(reason: IoError): void {
    if (this.#reason) return;
    this.#reason = reason;
    this.ignoreSignal();
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  /** Lets a signal that outlives the stream forget it. */
  ignoreSignal(): void {
    this.#signal?.removeEventListener('abort', this);
  }

  #abort(): void {
    const cause: unknown = this.#signal?.reason;
    this.end(new IoError('ABORTED', `the stream was aborted: ${messageOf(cause)}`, { cause }));
    this.#destroy?.(cause);
  }
}
