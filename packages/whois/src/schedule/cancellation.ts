import { WhoisError } from '../support/whois-error';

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

  /** Whether `cancel` has been called. */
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

  /** Waits for a user's function, which may hang. It rejects on cancellation, or after `timeout`. */
  withTimeout<Value>(
    call: () => Value | PromiseLike<Value>,
    timeout: number,
    timedOut: () => Error = () => new Error(`no answer in ${timeout} ms`),
  ): Promise<Value> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopListening: (() => void) | undefined;
    return new Promise<Value>((resolve, reject) => {
      stopListening = this.listen(reject);
      timer = setTimeout(() => reject(timedOut()), timeout);
      Promise.resolve(call()).then(resolve, reject);
    }).finally(() => {
      clearTimeout(timer);
      stopListening?.();
    });
  }

  /** Waits until a time, in milliseconds since 1970. It rejects on cancellation. */
  async sleepUntil(time: number): Promise<void> {
    // A timer may fire a little before the clock has got there.
    while (Date.now() < time) {
      await new Promise<void>((resolve, reject) => {
        const stopListening = this.listen((error) => {
          clearTimeout(timer);
          reject(error);
        });
        const timer = setTimeout(() => {
          stopListening();
          resolve();
        }, time - Date.now());
      });
    }
  }
}

function aborted(cause?: unknown): WhoisError {
  return new WhoisError('ABORTED', 'the lookup was aborted', { cause });
}
