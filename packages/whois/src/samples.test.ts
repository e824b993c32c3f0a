import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { Whois, WhoisConfig } from '.';

const sample = (name) => new URL(`../samples/v1/${name}`, import.meta.url);

afterEach(() => jest.restoreAllMocks());

test('a version 1 config opens whole', async () => {
  expect((await WhoisConfig.fromFile(sample('config.xml'))).toJSON()).toEqual({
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
  });
});

test('a version 1 cache entry opens whole', async () => {
  const { key, value } = JSON.parse(readFileSync(sample('cache-entry.json'), 'utf8'));
  const { record, chain, fetchedAt } = JSON.parse(value);
  jest.spyOn(Date, 'now').mockReturnValue(fetchedAt + 1000);
  const whois = new Whois({
    config: { replace: true, zones: { example: { whois: 'whois.nic.example' } } },
    cache: new Map([[key, value]]),
    resolver: () => [],
  });
  expect((await whois.query('fern.example')).toJSON()).toEqual({
    ...record,
    // Read from the stored reply, as the entry is older than these fields.
    registryExpires: '2031-02-03T04:05:06Z',
    registrarExpires: null,
    dnssec: null,
    registrarIanaId: null,
    registrarAbuseEmail: null,
    dnsNameservers: null,
    warnings: [],
    chain,
    input: 'fern.example',
    query: 'fern.example',
    protocol: 'whois',
    server: 'whois.nic.example',
    fetchedAt: '2026-01-01T00:00:00.000Z',
    cached: true,
    error: null,
  });
});
