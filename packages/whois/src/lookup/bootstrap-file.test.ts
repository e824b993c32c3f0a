import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { RdapClient } from '../rdap';

afterEach(() => jest.restoreAllMocks());

test('a version 1 table cache entry opens whole', async () => {
  const sample = new URL('../../samples/table-cache-v1/entry.json', import.meta.url);
  const { key, value } = JSON.parse(readFileSync(sample, 'utf8'));
  jest.spyOn(Date, 'now').mockReturnValue(JSON.parse(value).fetchedAt + 1000);
  const asked = [];
  const client = new RdapClient({
    config: { replace: true, discovery: { rdap: 'https://root.example/rdap/dns.json' } },
    tableCache: new Map([[key, value]]),
    fetch: async (url) => (asked.push(url), Response.json({ errorCode: 404 }, { status: 404 })),
  });
  expect(await client.isAvailable('fern.example')).toBe(true);
  expect(asked).toEqual(['https://rdap.nic.example/domain/fern.example']);
});
