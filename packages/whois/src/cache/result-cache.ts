import type { CacheStore } from '@zf/core';
import type { Answer } from '../lookup/answer';
import type { Options } from '../options';
import type { Cancellation } from '../schedule/cancellation';
import { within } from '../schedule/within';
import { messageOf } from '../whois-error';
import { KEY_PREFIX, readEntry, writeEntry } from './entry';

/** Keeps answers in a user's store. A store that fails costs a lookup, never the result. */
export class ResultCache {
  readonly #store: CacheStore;
  readonly #options: Options;

  constructor(store: CacheStore, options: Options) {
    this.#store = store;
    this.#options = options;
  }

  async get(key: string, cancellation: Cancellation): Promise<Answer | null> {
    return readEntry(await this.#call(() => this.#store.get(KEY_PREFIX + key), cancellation));
  }

  async set(key: string, answer: Answer, cancellation: Cancellation): Promise<void> {
    const { cacheTtl, availableTtl } = this.#options;
    const { status } = answer.record;
    const isFleeting = status === 'available' || !answer.isComplete;
    const ttl = isFleeting ? Math.min(availableTtl, cacheTtl) : cacheTtl;
    if (status === 'unknown' || ttl === 0) return;
    const entry = writeEntry(answer, ttl);
    await this.#call(() => this.#store.set(KEY_PREFIX + key, entry, ttl), cancellation);
  }

  async #call(call: () => unknown, cancellation: Cancellation): Promise<unknown> {
    try {
      return await within(this.#options.timeout, cancellation, call());
    } catch (error) {
      cancellation.throwIfCancelled();
      this.#options.logger?.warn(`whois: the cache failed: ${messageOf(error)}`);
      return undefined;
    }
  }
}
