import { FREE, record } from '../../test/replies';
import { client, dnsServer, whoisServer } from '../../test/servers';

const registry = async () => ({
  whois: (await whoisServer((name) => (name === 'taken.com' ? record(name) : FREE))).address,
});

test('a name with name servers in the DNS is never available', async () => {
  const answers = { 'live.com': 'ns1.host.example', 'free.com': 3, 'empty.com': 0, 'lame.com': 2 };
  const dnsServers = [await dnsServer((name) => answers[name])];
  const whois = client(await registry(), { confirmDns: true, dnsServers });
  const results = await whois.query([...Object.keys(answers), 'taken.com']);
  expect(results.map(({ status, dnsNameservers }) => [status, dnsNameservers])).toEqual([
    ['registered', ['ns1.host.example']],
    ['available', []],
    ['available', []],
    ['unknown', null],
    ['registered', null],
  ]);
  expect(results[0].evidence).toMatch(/ns1\.host\.example.*No match/);
});

test('an available from a shared cache is checked too', async () => {
  const [zone, cache] = [await registry(), new Map()];
  await client(zone, { cache }).query('a.com');
  const result = await client(zone, { cache, confirmDns: () => ['NS.A.COM.'] }).query('a.com');
  expect(result).toMatchObject({
    cached: true,
    status: 'registered',
    dnsNameservers: ['ns.a.com'],
  });
});

test.each([() => undefined, () => Promise.reject(new Error('down'))])(
  'a resolver that gives no answer confirms nothing',
  async (confirmDns) => {
    expect((await client(await registry(), { confirmDns }).query('a.com')).status).toBe('unknown');
  },
);

test('dnsServers needs confirmDns, and addresses', () => {
  expect(() => client({}, { dnsServers: ['127.0.0.1'] })).toThrow('only with confirmDns');
  expect(() => client({}, { confirmDns: true, dnsServers: ['dns.example'] })).toThrow(
    'IP addresses',
  );
});
