import type { Charset } from '@zf/core';
import type { Transport } from '../lookup/transport';
import type { ExchangeOptions } from './exchange';
import type { HttpClient } from './http-client';
import { requestWhois } from './whois-request';

/** WHOIS and HTTP on Node's sockets. HTTP and TLS are loaded when they are first used. */
export function socketTransport(options: ExchangeOptions, charsets: readonly Charset[]): Transport {
  let http: Promise<HttpClient> | undefined;
  return {
    charsets,
    whois: (destination, line, cancellation) =>
      requestWhois(destination, line, options, cancellation),
    async get(destination, url, cancellation) {
      http ??= import('./http-client').then(({ HttpClient }) => new HttpClient());
      return (await http).get(destination, url, options, cancellation);
    },
  };
}
