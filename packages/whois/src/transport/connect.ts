import { lookup } from 'node:dns/promises';
import { connect, isIP, type Socket } from 'node:net';
import type { Destination } from '../lookup/transport';
import { privateReferral } from '../support/request-errors';
import { show } from '../support/whois-error';
import { isPrivateAddress } from '../support/private-address';

/** Gives a host's IP addresses. */
export type Resolver = (host: string) => readonly string[] | Promise<readonly string[]>;

/** Opens a connection to one of `addresses`, which have been checked; `host` is for information. */
export type Connector = (to: {
  readonly host: string;
  readonly addresses: readonly string[];
  readonly port: number;
}) => Socket | Promise<Socket>;

/** How to reach a server. */
export interface ConnectOptions {
  readonly resolver?: Resolver;
  readonly connector?: Connector;
  readonly proxy?: string | URL | null;
}

/** Resolves a host once and connects to what was checked, so that DNS cannot change in between. */
export async function connectDirectly(
  { name, host, port, mayBePrivate }: Destination,
  { resolver = resolveHost, connector = connectSocket }: ConnectOptions,
  isWanted: () => boolean,
): Promise<Socket> {
  const addresses = isIP(host) ? [host] : await resolver(host);
  if (!Array.isArray(addresses) || addresses.length === 0 || !addresses.every(isIP)) {
    throw new Error(`the resolver gave ${show(addresses)}, not one or more IP addresses`);
  }
  const unsafe = mayBePrivate ? undefined : addresses.find(isPrivateAddress);
  if (unsafe !== undefined) throw privateReferral(name, unsafe);
  if (!isWanted()) throw new Error('the request ended while its host was resolved');
  return connector({ host, addresses, port });
}

async function resolveHost(host: string): Promise<string[]> {
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

const connectSocket: Connector = ({ host, addresses, port }) => {
  if (addresses.length === 1) return connect(port, addresses[0]);
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  return connect({
    host,
    port,
    lookup: (_host, _options, done) => process.nextTick(done, null, all),
    autoSelectFamily: true,
    // Node's 250 ms gives up on a healthy server on another continent.
    autoSelectFamilyAttemptTimeout: 2000,
  });
};
