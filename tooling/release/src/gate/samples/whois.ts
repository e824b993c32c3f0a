import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Whois, WhoisConfig } from '@zf/whois';
import { assertContains } from './contains';

const CONFIG = {
    replace: true,
    replacePatterns: true,
    discovery: { whois: 'whois.root.example', rdap: 'https://root.example/rdap/dns.json' },
    zones: {
      example: { whois: 'whois.nic.example', rdap: 'https://rdap.nic.example/' },
      'closed.example': {},
      '192.0.2.0/24': { whois: 'whois.rir.example:4343' },
      'AS64496-AS64511': { rdap: 'https://rdap.rir.example/' },
      '*': { whois: 'whois.proxy.example' },
    },
    servers: {
      'whois.nic.example': {
        port: 4343,
        domainQuery: 'show {query}',
        ipQuery: 'net {start}',
        asnQuery: 'as {start}',
        charset: 'iso-8859-2',
        dateOrder: 'dmy',
        concurrency: 1,
        rate: 0.5,
        patterns: { available: ['^nobody has {query}$'] },
      },
    },
    patterns: {
      throttled: ['take a break'],
      refused: ['not for you'],
      invalid: ['^makes no sense'],
      reserved: ['^kept back'],
      registered: ['^spoken for'],
      available: ['^up for grabs'],
      doubtful: ['perhaps'],
      boilerplate: ['small print'],
    },
};

/** Reads config 1, and answers a query from cache entry 1. */
export async function open(folder: string): Promise<void> {
  assertContains((await WhoisConfig.fromFile(path.join(folder, 'config.xml'))).toJSON(), CONFIG);

  const entry = readFileSync(path.join(folder, 'cache-entry.json'), 'utf8');
  const { key, value } = JSON.parse(entry) as { key: string; value: string };
  const stored = JSON.parse(value) as { record: object; chain: object[]; fetchedAt: number };
  const { now } = Date;
  Date.now = () => stored.fetchedAt + 1000;
  try {
    const whois = new Whois({
      config: { replace: true, zones: { example: { whois: 'whois.nic.example' } } },
      cache: new Map([[key, value]]),
      // With no address, a cache miss reaches no server.
      resolver: () => [],
      retries: 0,
    });
    const result = await whois.query('fern.example');
    assertContains(result.toJSON(), { ...stored.record, chain: stored.chain, cached: true });
  } finally {
    Date.now = now;
  }
}
