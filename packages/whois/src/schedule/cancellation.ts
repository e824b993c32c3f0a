import { WhoisError } from '../whois-error';

type Listener = (error: WhoisError) => void;

const bySignal = new WeakMap<AbortSignal, Cancellation>();

/**
 * Stops work that nobody waits for any more. It is lighter than an AbortController, whose signal
 * also warns when more than ten lookups listen to it.
 */
export class Cancellation {
  #error: WhoisError | undefined;
  readonly #listeners = new Set<Listener>();

  /** The one cancellation that follows `signal`. */
  static of(signal: AbortSignal): Cancellation {
    const known = bySignal.get(signal);
    if (known) return known;
    const cancellation = new Cancellation();
    bySignal.set(signal, cancellation);
    const cancel = (): void => cancellation.cancel(aborted(signal.reason));
    if (signal.aborted) cancel();
    else signal.addEventListener('abort', cancel, { once: true });
    return cancellation;
  }

  get isCancelled(): boolean {
    return this.#error !== undefined;
  }

  cancel(error: WhoisError = aborted()): void {
    this.#error ??= error;
    for (const listener of this.#listeners) listener(this.#error);
    this.#listeners.clear();
  }

  throwIfCancelled(): void {
    if (this.#error) throw this.#error;
  }

  /** Calls `listener` on cancellation, until the returned function is called. Throws if too late. */
  listen(listener: Listener): () => void {
    this.throwIfCancelled();
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

function aborted(cause?: unknown): WhoisError {
  return new WhoisError('ABORTED', 'the lookup was aborted', { cause });
}
