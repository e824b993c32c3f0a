import type { CacheStore } from '@zf/core';
import { LIMIT } from '@zf/core/check';
import { checkOptions } from '../support/checks';
import { Lru } from '../support/lru';

/** The bounds of a `MemoryCache`. */
export interface MemoryCacheOptions {
  /** Default 10,000. */
  maxEntries?: number;
  /** Of all keys and values, at two bytes a character. Default 32 MiB. */
  maxBytes?: number;
}

/** A bounded store in this process. When full, it drops what was used longest ago. */
export class MemoryCache implements CacheStore {
  readonly #values: Lru<string>;

  /** An empty cache. */
  constructor(options: MemoryCacheOptions = {}) {
    checkOptions(options, { maxEntries: LIMIT, maxBytes: LIMIT });
    this.#values = new Lru(options.maxEntries, options.maxBytes);
  }

  /** The value under a key, unless it has expired or was dropped. */
  get(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** `ttl` is in milliseconds. Without it, the entry stays until it is pushed out. */
  set(key: string, value: string, ttl?: number): void {
    this.#values.set(key, value, value.length, ttl || Infinity);
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: string): boolean {
    return this.#values.delete(key);
  }
}
