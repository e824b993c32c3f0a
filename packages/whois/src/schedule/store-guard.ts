import { messageOf, type Logger } from '@zf/core';
import { Cancellation } from './cancellation';

/** A store that has not answered by now is taken to be down. */
const MAX_WAIT = 2000;

/**
 * Calls a user's store, which may hang while its connection is down. After a failure nobody waits
 * for the store: one call at a time is sent in the background, until one succeeds.
 */
export class StoreGuard {
  readonly #name: string;
  readonly #maxWait: number;
  readonly #logger: Logger | undefined;
  #state: 'up' | 'down' | 'probing' = 'up';

  constructor(name: string, { timeout, logger }: { timeout: number; logger?: Logger }) {
    this.#name = name;
    this.#maxWait = Math.min(timeout, MAX_WAIT);
    this.#logger = logger;
  }

  /** The value of `request`, or undefined if the store is down. */
  async call<Value>(
    request: () => Value | PromiseLike<Value>,
    cancellation: Cancellation,
  ): Promise<Value | undefined> {
    if (this.#state === 'down') void this.#probe(request);
    if (this.#state !== 'up') return undefined;
    try {
      return await cancellation.withTimeout(request, this.#maxWait);
    } catch (error) {
      cancellation.throwIfCancelled();
      if (this.#state !== 'up') return undefined;
      this.#state = 'down';
      this.#logger?.warn(
        `whois: ${this.#name} failed, and is not waited for until it is back: ${messageOf(error)}`,
      );
      return undefined;
    }
  }

  async #probe(request: () => unknown): Promise<void> {
    this.#state = 'probing';
    try {
      await new Cancellation().withTimeout(request, this.#maxWait);
      this.#state = 'up';
    } catch {
      this.#state = 'down';
    }
  }
}
