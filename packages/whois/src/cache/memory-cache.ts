import type { CacheStore } from '@zf/core';
import { checkSettings, integer } from '../checks';

export interface MemoryCacheOptions {
  /** Default 10,000. */
  maxEntries?: number;
  /** Of all keys and values, at two bytes a character. Default 32 MiB. */
  maxBytes?: number;
}

/** A bounded cache in this process. When full, it drops what was used longest ago. */
export class MemoryCache implements CacheStore {
  readonly #entries = new Map<string, { value: string; until: number }>();
  readonly #maxEntries: number;
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(options: MemoryCacheOptions = {}) {
    checkSettings(options, { maxEntries: integer(1), maxBytes: integer(1) });
    this.#maxEntries = options.maxEntries ?? 10_000;
    this.#maxBytes = options.maxBytes ?? 32 * 1024 * 1024;
  }

  get(key: string): string | undefined {
    const entry = this.#entries.get(key);
    if (entry && entry.until > Date.now()) {
      this.#entries.delete(key);
      this.#entries.set(key, entry);
      return entry.value;
    }
    this.delete(key);
    return undefined;
  }

  /** `ttl` is in milliseconds. Without it, the entry stays until it is pushed out. */
  set(key: string, value: string, ttl?: number): void {
    this.delete(key);
    const bytes = sizeOf(key, value);
    if (bytes > this.#maxBytes) return;
    while (this.#entries.size >= this.#maxEntries || this.#bytes + bytes > this.#maxBytes) {
      this.delete(this.#entries.keys().next().value!);
    }
    this.#entries.set(key, { value, until: ttl ? Date.now() + ttl : Infinity });
    this.#bytes += bytes;
  }

  delete(key: string): boolean {
    const entry = this.#entries.get(key);
    if (entry) this.#bytes -= sizeOf(key, entry.value);
    return this.#entries.delete(key);
  }
}

function sizeOf(key: string, value: string): number {
  return 2 * (key.length + value.length);
}
