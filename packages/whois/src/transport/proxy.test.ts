import { inspect } from 'node:util';
import { scratchFolder, startCommand } from '../../test/command';
import { FREE, record } from '../../test/replies';
import { client, httpProxy, httpServer, socksProxy, whoisServer } from '../../test/servers';
import { proxyFor } from './proxy-settings';

const scratch = scratchFolder();
const noDns = () => Promise.reject(Object.assign(new Error('no DNS'), { code: 'ENOTFOUND' }));

describe.each([
  [
    'http',
    () =>
      httpProxy((headers) =>
        headers['proxy-authorization'] === `Basic ${btoa('user:p@ss')}` ? 0 : 407,
      ),
  ],
  ['socks5', socksProxy],
])('%s', (scheme, startProxy) => {
  test('carries RDAP and WHOIS with no local DNS', async () => {
    const [proxy, rdap, whois] = [
      await startProxy(),
      await httpServer(() => [404]),
      await whoisServer(FREE),
    ];
    const hosts = [`rdap.example:${rdap.port}`, `whois.example:${whois.port}`];
    const zones = { com: { rdap: `http://${hosts[0]}/` }, net: { whois: hosts[1] } };
    const through = client(
      null,
      { proxy: `${scheme}://user:p%40ss@${proxy.address}`, resolver: noDns },
      { zones },
    );
    for (const name of ['a.com', 'b.com', 'a.net'])
      expect(await through.isAvailable(name)).toBe(true);
    expect(proxy.asked).toEqual(hosts);
  });

  test('a refusal names the proxy, and never its password', async () => {
    const { address } = await startProxy();
    const options = { proxy: `${scheme}://user:secret@${address}`, resolver: noDns, retries: 0 };
    const error = await client({ whois: 'whois.example' }, options)
      .query('a.com')
      .catch((error) => error);
    expect(error.message).toContain(`the proxy ${address}`);
    expect(inspect(error, { depth: 9 })).not.toContain('secret');
  });
});

test('a referral to a private host is refused through a proxy too', async () => {
  const proxy = await httpProxy();
  const inner = await whoisServer(FREE);
  const registry = await whoisServer(record('a.com', `refer: localhost:${inner.port}`));
  const { chain } = await client({ whois: registry.address }, { proxy: proxy.address }).query(
    'a.com',
  );
  expect([chain[1].error.code, inner.queries]).toEqual(['UNSAFE_REFERRAL', []]);
});

test('a bad URL is refused without its password', () => {
  expect(() => client({}, { proxy: 'ftp://user:secret@a.example' })).toThrow(
    /^proxy must be an [^@]+$/,
  );
});

test.each([
  ['rdap.nic.example', {}, {}, 'proxy.example'],
  ['rdap.nic.example', {}, { NO_PROXY: 'a.test, nic.example' }, undefined],
  ['rdap.nic.example', {}, { no_proxy: '.nic.example:443' }, undefined],
  ['rdap.nic.example', {}, { NO_PROXY: 'nic.example:43,ic.example' }, 'proxy.example'],
  ['192.0.2.7', {}, { NO_PROXY: '192.0.2.0/24' }, undefined],
  ['127.0.0.1', {}, {}, undefined],
  ['rdap.nic.example', { proxy: null }, {}, undefined],
  ['rdap.nic.example', { connector() {} }, {}, undefined],
  ['rdap.nic.example', { proxy: 'own.example:1' }, {}, 'own.example'],
  ['rdap.nic.example', { proxy: 'own.example:1' }, { NO_PROXY: '*' }, undefined],
])('with HTTPS_PROXY, %s under %j and %j goes through %s', (host, options, env, expected) => {
  const proxy = proxyFor({ host, port: 443 }, options, {
    HTTPS_PROXY: 'http://proxy.example:3128',
    ...env,
  });
  expect(proxy?.host).toBe(expected);
});

test('the command obeys HTTPS_PROXY, and --proxy before it', async () => {
  const [first, second, { port }] = [await httpProxy(), await httpProxy(), await whoisServer(FREE)];
  // This spelling of the loopback address is not exempt, so nothing could leave the machine.
  const zones = { com: { whois: `[::ffff:127.0.0.1]:${port}` } };
  const env = { HTTPS_PROXY: `http://${first.address}` };
  for (const flags of [[], ['--proxy', second.address]]) {
    expect((await startCommand(scratch, zones, [...flags, 'a.com'], { env }).done).code).toBe(0);
  }
  expect([first.asked.length, second.asked.length]).toEqual([1, 1]);
});

test('where HTTPS_PROXY forbids the WHOIS port, a direct connection is tried; with --proxy, never', async () => {
  const [proxy, whois] = [await httpProxy(() => 403), await whoisServer(FREE)];
  const zones = { com: { whois: `[::ffff:127.0.0.1]:${whois.port}` } };
  const refused = await startCommand(scratch, zones, ['--proxy', proxy.address, 'a.com']).done;
  expect([refused.stdout, whois.queries]).toEqual([expect.stringContaining('HTTP 403'), []]);
  const { stdout, stderr } = await startCommand(scratch, zones, ['a.com'], {
    env: { HTTPS_PROXY: proxy.address },
  }).done;
  // A machine without IPv6 fails here, and says so.
  expect(stdout + stderr).toContain('directly');
});
