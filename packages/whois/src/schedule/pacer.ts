import { messageOf } from '@zf/core';
import type { Server } from '../config/directory';
import type { Options } from '../options';
import { WhoisError } from '../whois-error';
import type { Cancellation } from './cancellation';
import { Scheduler } from './scheduler';
import { within } from './within';

/** The shape of rate-limiter-flexible's limiters: over budget, it rejects with `{ msBeforeNext }`. */
export interface RateLimiter {
  consume(key: string): Promise<unknown>;
}

/** A reply, and whether it is worth asking again. */
export interface Attempt<Value> {
  readonly value: Value;
  readonly isTransient: boolean;
  /** The wait that the server asked for. */
  readonly retryAfter?: number | null;
}

const MAX_BAN = 24 * 3_600_000;

/** Sends requests politely: within the limits, and backing off when a server struggles. */
export class Pacer {
  readonly #options: Options;
  readonly #scheduler: Scheduler;
  /** Servers that asked for a wait above `maxRetryDelay`, and when it ends. */
  readonly #bans = new Map<string, number>();

  constructor(options: Options) {
    this.#options = options;
    this.#scheduler = new Scheduler(options);
  }

  get isFull(): boolean {
    return this.#scheduler.isFull;
  }

  /** The value of the last attempt, or null if the server has asked to be left alone. */
  async send<Value>(
    server: Server,
    retries: number,
    cancellation: Cancellation,
    request: () => Promise<Attempt<Value>>,
  ): Promise<Value | null> {
    const { maxRetryDelay, logger } = this.#options;
    for (let retry = 0; ; retry++) {
      if (this.#isBanned(server)) return null;
      await this.#enter(server, cancellation);
      let pause = 0;
      try {
        if (this.#isBanned(server)) return null;
        const { value, isTransient, retryAfter } = await request();
        if (!isTransient) return value;
        if (retryAfter != null && retryAfter > maxRetryDelay) {
          this.#bans.set(server.name, Date.now() + Math.min(retryAfter, MAX_BAN));
          return value;
        }
        // Every request to the server waits, not only the one that was turned away.
        pause = retryAfter ?? this.#backOff(retry);
        if (retry >= retries) return value;
        logger?.debug(`whois: ${server.name} gave no answer; trying again in ${pause} ms`);
      } catch (error) {
        if (retry >= retries || !isTransientError(error)) throw error;
        pause = this.#backOff(retry);
        logger?.debug(`whois: ${messageOf(error)}; trying again in ${pause} ms`);
      } finally {
        this.#scheduler.release(server.name, pause);
      }
    }
  }

  async #enter(server: Server, cancellation: Cancellation): Promise<void> {
    const { serverConcurrency, serverRate, rateLimiter } = this.#options;
    const { concurrency = serverConcurrency, rate = serverRate } = server;
    for (;;) {
      await this.#scheduler.acquire(server.name, { concurrency, rate }, cancellation);
      const wait = rateLimiter ? await this.#spend(rateLimiter, server, cancellation) : 0;
      if (wait === 0) return;
      this.#scheduler.release(server.name, wait);
    }
  }

  /** Takes a point from the shared budget, or gives the wait for one. */
  async #spend(limiter: RateLimiter, server: Server, cancellation: Cancellation): Promise<number> {
    const { timeout, logger } = this.#options;
    try {
      await within(timeout, cancellation, limiter.consume(server.name));
    } catch (refusal) {
      const { msBeforeNext } = Object(refusal) as { msBeforeNext?: unknown };
      if (typeof msBeforeNext === 'number') return msBeforeNext > 0 ? msBeforeNext : 1;
      if (cancellation.isCancelled) return 1;
      logger?.warn(
        `whois: the rate limiter failed, so only local limits hold: ${messageOf(refusal)}`,
      );
    }
    return 0;
  }

  #isBanned({ name }: Server): boolean {
    const until = this.#bans.get(name);
    if (until !== undefined && until <= Date.now()) this.#bans.delete(name);
    return this.#bans.has(name);
  }

  #backOff(retry: number): number {
    const { retryDelay, maxRetryDelay } = this.#options;
    const jitter = 1 + Math.random() / 4;
    return Math.min(maxRetryDelay, Math.round(retryDelay * 2 ** Math.min(retry, 30) * jitter));
  }
}

function isTransientError(error: unknown): boolean {
  if (!(error instanceof WhoisError)) return false;
  // A host that does not exist, or a bad certificate, will be no better in a second.
  const { code = '' } = Object(error.cause) as { code?: string };
  return (
    error.code === 'TIMEOUT' ||
    (error.code === 'CONNECTION_FAILED' && !/ENOTFOUND|CERT|SIGNATURE/.test(code))
  );
}
