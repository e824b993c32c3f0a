import { isPlainObject, resolveOptions, type CacheStore, type Logger } from '@zf/core';
import {
  BOOLEAN,
  FUNCTION,
  integer,
  LIMIT,
  OBJECT,
  oneOf,
  withMethods,
  type Rule,
} from '@zf/core/check';
import { checkArgument, checkOptions, checkValues, MAX_TIMER, orNull, RATE } from './checks';
import type { WhoisConfigSettings } from './config/settings';
import { WhoisConfig } from './config/whois-config';
import type { RateLimiter } from './schedule/pacer';
import type { Connector, Resolver } from './transport/connect';

/** Times are in milliseconds, and rates in requests a second. */
export interface WhoisOptions {
  config?: WhoisConfig | WhoisConfigSettings;
  /** `auto`, the default, asks RDAP first and WHOIS if that gives no verdict. */
  protocol?: 'auto' | 'rdap' | 'whois';
  /** Whether to ask the registrar or other server that a reply points to. Default true. */
  followReferrals?: boolean;
  /** Whether a referral or redirect may lead to a private or loopback address. Default false. */
  allowPrivateAddresses?: boolean;
  /** For one request, from resolving the host to the last byte. Default 15,000. */
  timeout?: number;
  /** Default 1 MiB. */
  maxReplyBytes?: number;
  /** Referrals in a lookup, and HTTP redirects in a request. Default 5. */
  maxRedirects?: number;
  /** Further attempts after a failure or throttling. Default 2. */
  retries?: number;
  /** The wait before the first retry, which doubles each time. Default 1,000. */
  retryDelay?: number;
  /** The longest wait. A server that asks for more gets no retry. Default 60,000. */
  maxRetryDelay?: number;
  /** Requests at once, over all servers. Default 16. */
  concurrency?: number;
  /** Over all servers. Default 20. */
  rate?: number;
  /** Requests at once to one server. Default 2. */
  serverConcurrency?: number;
  /** To one server. Default 1. */
  serverRate?: number;
  /** A budget for each server that other processes share, as rate-limiter-flexible gives. */
  rateLimiter?: RateLimiter;
  /** A Keyv-shaped store, or null for none. Default: a bounded one of this instance's own. */
  cache?: CacheStore | null;
  /** How long a result is kept. Default one hour. */
  cacheTtl?: number;
  /** The same for `available`, and for a result whose referral failed. Default one minute. */
  availableTtl?: number;
  logger?: Logger;
  /** Finds a host's addresses. Default: the system's resolver. */
  resolver?: Resolver;
  /** Opens a TCP connection, for instance through a proxy. */
  connector?: Connector;
}

declare module '@zf/core' {
  interface ComponentOptions {
    whois: WhoisOptions;
  }
}

export const DEFAULTS = {
  protocol: 'auto' as 'auto' | 'rdap' | 'whois',
  followReferrals: true,
  allowPrivateAddresses: false,
  timeout: 15_000,
  maxReplyBytes: 1024 * 1024,
  maxRedirects: 5,
  retries: 2,
  retryDelay: 1000,
  maxRetryDelay: 60_000,
  concurrency: 16,
  rate: 20,
  serverConcurrency: 2,
  serverRate: 1,
  cacheTtl: 3_600_000,
  availableTtl: 60_000,
};

export type Options = WhoisOptions & typeof DEFAULTS;

export const CACHE = withMethods('get', 'set', 'delete');

const CHECKS: Record<keyof WhoisOptions, Rule> = {
  config: [
    'a WhoisConfig or its settings',
    (value) => value instanceof WhoisConfig || isPlainObject(value),
  ],
  protocol: oneOf(['auto', 'rdap', 'whois']),
  followReferrals: BOOLEAN,
  allowPrivateAddresses: BOOLEAN,
  timeout: integer(1, MAX_TIMER),
  maxReplyBytes: LIMIT,
  maxRedirects: integer(0),
  retries: integer(0),
  retryDelay: integer(0, MAX_TIMER),
  maxRetryDelay: integer(0, MAX_TIMER),
  concurrency: LIMIT,
  rate: RATE,
  serverConcurrency: LIMIT,
  serverRate: RATE,
  rateLimiter: withMethods('consume'),
  cache: orNull(CACHE),
  cacheTtl: integer(0, Number.MAX_SAFE_INTEGER),
  availableTtl: integer(0, Number.MAX_SAFE_INTEGER),
  logger: withMethods('debug', 'warn'),
  resolver: FUNCTION,
  connector: FUNCTION,
};

/** The caller's options over the application's defaults over the built-in ones, checked. */
export function readOptions(explicit: WhoisOptions): Options {
  // A promise of a config has no unknown keys, and would pass for no options at all.
  checkArgument('options', explicit, OBJECT);
  checkOptions(explicit, CHECKS);
  const { rateLimiter, ...copyable } = explicit;
  const resolved: Options = resolveOptions('whois', DEFAULTS, copyable);
  if (rateLimiter) resolved.rateLimiter = rateLimiter;
  checkValues(resolved, CHECKS);
  return resolved;
}
