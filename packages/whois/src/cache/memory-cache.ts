import type { CacheStore } from '@zf/core';
import { LIMIT } from '@zf/core/check';
import { checkOptions } from '../checks';
import { Lru } from './lru';

export interface MemoryCacheOptions {
  /** Default 10,000. */
  maxEntries?: number;
  /** Of all keys and values, at two bytes a character. Default 32 MiB. */
  maxBytes?: number;
}

/** A bounded store in this process. When full, it drops what was used longest ago. */
export class MemoryCache implements CacheStore {
  readonly #values: Lru<string>;

  constructor(options: MemoryCacheOptions = {}) {
    checkOptions(options, { maxEntries: LIMIT, maxBytes: LIMIT });
    this.#values = new Lru(options.maxEntries, options.maxBytes);
  }

  get(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** `ttl` is in milliseconds. Without it, the entry stays until it is pushed out. */
  set(key: string, value: string, ttl?: number): void {
    this.#values.set(key, value, value.length, ttl || Infinity);
  }

  delete(key: string): boolean {
    return this.#values.delete(key);
  }
}
