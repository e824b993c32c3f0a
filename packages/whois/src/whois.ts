import type { CacheStore } from '@zf/core';
import { BOOLEAN, SIGNAL } from '@zf/core/check';
import { lifetimeOf, ownCache, storeCache, type ResultCache } from './cache/result-cache';
import { checkArgument, checkOptions, orNull } from './checks';
import { directoryOf, WhoisConfig } from './config/whois-config';
import type { Answer } from './lookup/answer';
import { Discovery } from './lookup/discovery';
import { lookUp } from './lookup/look-up';
import { Network } from './lookup/network';
import { CACHE, readOptions, type WhoisOptions } from './options';
import { createResult, failedResult, type WhoisResult } from './result';
import { Cancellation } from './schedule/cancellation';
import { mapConcurrently } from './schedule/map-concurrently';
import { SharedCalls } from './schedule/shared-calls';
import type { Target, WhoisQuery } from './target/parse-target';
import { show, WhoisError } from './whois-error';

export interface QueryOptions {
  signal?: AbortSignal;
}

export interface StreamOptions extends QueryOptions {
  /** Yields results in the order of the names, rather than as they arrive. */
  ordered?: boolean;
}

const MAX_READ_AHEAD = 1000;

/** Looks up domains, addresses and AS numbers. Share one instance, as the limits are its own. */
export class Whois {
  readonly config: WhoisConfig;
  readonly #network: Network;
  readonly #discovery: Discovery;
  readonly #inFlight = new SharedCalls<{ answer: Answer; cached: boolean }>();
  #cache: ResultCache | null = ownCache();
  #followReferrals: boolean;

  constructor(options: WhoisOptions | WhoisConfig = {}) {
    const resolved = readOptions(options instanceof WhoisConfig ? { config: options } : options);
    const { config, cache } = resolved;
    this.config = config instanceof WhoisConfig ? config : new WhoisConfig(config);
    this.#network = new Network(directoryOf(this.config), resolved);
    this.#discovery = new Discovery(this.#network);
    this.#followReferrals = resolved.followReferrals;
    if (cache !== undefined) this.setCache(cache);
  }

  /** Looks up one name. It rejects if the name is malformed or no server replies. */
  query(name: WhoisQuery, options?: QueryOptions): Promise<WhoisResult>;
  /** Looks up many, and keeps their order. A failure becomes a result with an `error`. */
  query(names: readonly WhoisQuery[], options?: QueryOptions): Promise<WhoisResult[]>;
  async query(input: unknown, options: QueryOptions = {}): Promise<WhoisResult | WhoisResult[]> {
    checkOptions(options, { signal: SIGNAL });
    const caller = options.signal && Cancellation.of(options.signal);
    if (!Array.isArray(input)) {
      return this.#queryOne(input, this.#network.directory.target(input), caller);
    }
    const results = new Array<WhoisResult>(input.length);
    const store = async ([index, name]: [number, unknown], own: Cancellation): Promise<void> => {
      results[index] = await this.#settle(name, own);
    };
    const work = mapConcurrently(input.entries(), store, {
      window: () => this.#readAhead(),
      ordered: false,
      caller,
    });
    while (!(await work.next()).done);
    return results;
  }

  /** Looks up any number of names in bounded memory. A failure becomes a result with an `error`. */
  stream(
    names: Iterable<WhoisQuery> | AsyncIterable<WhoisQuery>,
    options: StreamOptions = {},
  ): AsyncGenerator<WhoisResult, void, undefined> {
    checkOptions(options, { signal: SIGNAL, ordered: BOOLEAN });
    checkArgument('names', names, ['an iterable of names', isIterableObject]);
    return mapConcurrently(names, (name, own) => this.#settle(name, own), {
      window: () => this.#readAhead(),
      ordered: options.ordered ?? false,
      caller: options.signal && Cancellation.of(options.signal),
    });
  }

  /** Whether the registry has no record of a name. It rejects with `NO_VERDICT` rather than guess. */
  async isAvailable(name: WhoisQuery, options?: QueryOptions): Promise<boolean> {
    checkArgument('name', name, ['one name', (value) => !Array.isArray(value)]);
    return (await this.query(name, options)).isAvailable();
  }

  /** Keeps results in `cache` from now on; null keeps none. */
  setCache(cache: CacheStore | null): this {
    checkArgument('cache', cache, orNull(CACHE));
    this.#cache = cache && storeCache(cache, this.#network.options);
    return this;
  }

  disableCache(): this {
    return this.setCache(null);
  }

  /** Sets `followReferrals` for the lookups that start from now on. */
  allowRedirection(allow: boolean = true): this {
    checkArgument('allow', allow, BOOLEAN);
    this.#followReferrals = allow;
    return this;
  }

  // While places are free, a name further down the list may be for a server that can take it.
  // Otherwise, waiting names only cost the garbage collector time.
  #readAhead(): number {
    const { options, isFull } = this.#network;
    const enough = Math.min(2 * options.concurrency, 10 * MAX_READ_AHEAD);
    return isFull ? enough : Math.max(enough, MAX_READ_AHEAD);
  }

  async #settle(input: unknown, caller: Cancellation): Promise<WhoisResult> {
    let target: Target | undefined;
    try {
      target = this.#network.directory.target(input);
      return await this.#queryOne(input, target, caller);
    } catch (error) {
      if (!(error instanceof WhoisError) || error.code === 'ABORTED') throw error;
      return failedResult(textOf(input), target?.name ?? null, error);
    }
  }

  async #queryOne(input: unknown, target: Target, caller?: Cancellation): Promise<WhoisResult> {
    const [network, cache, followReferrals] = [this.#network, this.#cache, this.#followReferrals];
    const zone = network.directory.zone(target);
    // Instances that share a store may differ in any of these.
    const how = `${network.options.protocol}${followReferrals ? '+referrals' : ''}`;
    const key = `${target.name} ${how} ${zone?.rdap ?? '-'} ${zone?.whois ?? '-'}`;
    const { answer, cached } = await this.#inFlight.run(key, caller, async (cancellation) => {
      const stored = cache && (await cache.get(key, cancellation));
      if (stored) return { answer: stored, cached: true };
      const servers = zone ?? (await this.#discovery.zone(target, cancellation));
      const fresh = await lookUp({ network, target, followReferrals, cancellation }, servers);
      const ttl = lifetimeOf(fresh, network.options);
      if (cache && ttl > 0) await cache.set(key, fresh, ttl, cancellation);
      return { answer: fresh, cached: false };
    });
    return createResult(answer, {
      input: textOf(input),
      query: target.name,
      cached,
      error: null,
    });
  }
}

function isIterableObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.iterator in value || Symbol.asyncIterator in value;
}

function textOf(input: unknown): string {
  return typeof input === 'string' ? input : ((Object(input) as Partial<URL>).href ?? show(input));
}
