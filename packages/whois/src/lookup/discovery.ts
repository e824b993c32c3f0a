import { messageOf } from '@zf/core';
import { Lru } from '../cache/lru';
import { readBootstrap } from '../config/bootstrap';
import type { WhoisZone } from '../config/settings';
import { parseJson } from '../parse/read-rdap';
import type { Cancellation } from '../schedule/cancellation';
import { SharedCalls } from '../schedule/shared-calls';
import type { Target } from '../target/parse-target';
import { connectionFailed } from '../transport/exchange';
import { WhoisError } from '../whois-error';
import type { Network } from './network';

const LIFETIME = 3_600_000;
const MAX_REMEMBERED = 1000;

/** Finds the servers of zones that the config does not list. */
export class Discovery {
  readonly #network: Network;
  readonly #tlds = new Remembered<WhoisZone | null>();
  readonly #bootstrap = new Remembered<Map<string, string>>();

  constructor(network: Network) {
    this.#network = network;
  }

  async zone(target: Target, caller: Cancellation): Promise<WhoisZone> {
    const { whois, rdap } = this.#network.directory.discovery;
    // IANA answers for a number itself, or refers to the RIR.
    if (target.type !== 'domain') return { whois };
    if (!whois && !rdap) return {};
    const tld = target.name.slice(target.name.lastIndexOf('.') + 1);
    const zone = await this.#tlds.get(tld, caller, (own) => this.#discover(tld, own));
    if (zone) return zone;
    throw new WhoisError('UNKNOWN_TLD', `cannot look up ${target.name}: IANA knows no .${tld}`);
  }

  async #discover(tld: string, cancellation: Cancellation): Promise<WhoisZone | null> {
    const { directory, options } = this.#network;
    const { whois, rdap } = directory.discovery;
    const [root, bases] = await Promise.allSettled([
      whois && options.protocol !== 'rdap' ? askIana(this.#network, whois, tld, cancellation) : {},
      rdap && options.protocol !== 'whois' ? this.#bases(rdap, cancellation) : undefined,
    ]);
    const entry: WhoisZone | null = root.status === 'fulfilled' ? root.value : {};
    const base = bases.status === 'fulfilled' ? bases.value?.get(tld) : undefined;
    if (entry === null && !base) return null;
    const failure = [root, bases].find((outcome) => outcome.status === 'rejected');
    if (failure && !entry?.whois && !base) throw failure.reason;
    if (failure) options.logger?.warn(`whois: discovering .${tld}: ${messageOf(failure.reason)}`);
    return { whois: entry?.whois, rdap: base };
  }

  #bases(url: string, caller: Cancellation): Promise<Map<string, string>> {
    return this.#bootstrap.get(url, caller, async (cancellation) => {
      const file = new URL(url);
      const bases = readBootstrap(parseJson(await this.#network.download(file, cancellation)));
      if (!bases) throw connectionFailed(file.host, `${file.pathname} is not a bootstrap file`);
      return bases;
    });
  }
}

/** A top-level domain's entry in the root zone database, or null if it has none. */
export async function askIana(
  network: Network,
  endpoint: string,
  tld: string,
  cancellation: Cancellation,
): Promise<WhoisZone | null> {
  const server = network.directory.serverAt(endpoint);
  const { text, record } = await network.whois(server, tld, tld, { cancellation });
  if (record.referral || record.status === 'registered') return { whois: record.referral };
  if (record.status === 'available' || /returned 0 objects/.test(text ?? '')) return null;
  throw connectionFailed(
    server.name,
    `no answer about .${tld}: ${record.evidence ?? record.reason}`,
  );
}

/** Values that are fetched once and kept for a while. A failure is not kept. */
class Remembered<Value> {
  readonly #calls = new SharedCalls<Value>();
  readonly #values = new Lru<Value>(MAX_REMEMBERED);

  async get(
    key: string,
    caller: Cancellation,
    fetch: (cancellation: Cancellation) => Promise<Value>,
  ): Promise<Value> {
    const known = this.#values.get(key);
    if (known !== undefined) return known;
    const value = await this.#calls.run(key, caller, fetch);
    this.#values.set(key, value, 0, LIFETIME);
    return value;
  }
}
