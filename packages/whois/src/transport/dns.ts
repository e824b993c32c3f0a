import { Resolver } from 'node:dns/promises';
import type { NameserverResolver } from '../lookup/confirm-dns';
import { parseEndpoint } from '../support/endpoint';
import { ipVersion } from '../support/host-name';

const TRIES = 2;

/** Whether a value is an IP address, with or without a port. */
export function isDnsServer(value: unknown): boolean {
  return typeof value === 'string' && ipVersion(parseEndpoint(value)?.host ?? value) !== 0;
}

/** Asks `dnsServers`, or else the system's resolvers, for NS records. */
export function nameserverResolver(options: {
  readonly dnsServers?: readonly string[];
  readonly timeout: number;
}): NameserverResolver {
  let resolver: Resolver | undefined;
  return (domain) => {
    if (!resolver) {
      // The second try waits twice as long as the first.
      resolver = new Resolver({ timeout: Math.ceil(options.timeout / 3), tries: TRIES });
      if (options.dnsServers) resolver.setServers(options.dnsServers);
    }
    return resolver.resolveNs(domain);
  };
}
