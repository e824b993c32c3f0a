import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { jest } from '@jest/globals';
import { Commons } from '@zf/commons';
import { CryptXml } from '@zf/crypt-xml';
import { Defaults } from '@zf/defaults';
import { build } from '@zf/docbuild';
import { Writer } from '@zf/io';
import { Registry } from '@zf/registry';
import { Router, TranslatableRoute } from '@zf/router-i18n';
import { Whois } from '@zf/whois';
import { createInstance } from 'i18next';

const folder = mkdtempSync(path.join(tmpdir(), 'zf-defaults-'));
const logger = { debug: jest.fn(), info: jest.fn(), warn: jest.fn(), error: jest.fn() };
const logged = () => JSON.stringify(Object.values(logger).map((level) => level.mock.calls));
const translator = createInstance();
await translator.init({ lng: 'en', resources: { de: { translation: { user: 'benutzer' } } } });
let cache;

function write(name, text) {
  mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  writeFileSync(path.join(folder, name), text);
}

// Every package gets every shared key, and must pass over those that mean nothing to it.
beforeEach(() => {
  jest.clearAllMocks();
  cache = new Map();
  Defaults.reset();
  Defaults.load({ shared: { locale: 'de', logger, translator, cache, ownKey: 1 } });
});
afterAll(() => rmSync(folder, { recursive: true }));

test('crypt-xml', async () => {
  Defaults.setComponentOptions('crypt-xml', {
    method: 'aes-128-gcm',
    keys: [{ secret: randomBytes(32) }],
  });
  const xml = '<a encrypt="true">secret</a>';
  expect(await new CryptXml().encrypt(xml)).toContain('#aes128-gcm');
  expect(await new CryptXml({ method: 'aes-256-gcm' }).encrypt(xml)).toContain('#aes256-gcm');

  const signature = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';
  await new CryptXml().encrypt(`<root>${xml}${signature}</root>`);
  expect(logged()).toContain('signature');
});

test('io', () => {
  Defaults.setComponentOptions('io', { encoding: 'latin1' });
  expect([...new Writer().writeString('ü').toBytes()]).toEqual([0xfc]);
  expect([...new Writer({ encoding: 'utf-8' }).writeString('ü').toBytes()]).toEqual([0xc3, 0xbc]);
  const scoped = { components: { io: { encoding: 'utf-16be' } } };
  expect([
    ...Defaults.withOverrides(scoped, () => new Writer().writeString('ü').toBytes()),
  ]).toEqual([0, 0xfc]);
});

test('whois', async () => {
  // A retry is what it logs.
  const replies = ['Query rate limit exceeded\r\n', 'No match\r\n'];
  const server = createServer((socket) => socket.once('data', () => socket.end(replies.shift())));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const zones = { '*': { whois: `127.0.0.1:${server.address().port}` } };
  Defaults.setComponentOptions('whois', {
    config: { replace: true, zones },
    retryDelay: 1,
    serverRate: 1000,
  });
  const isAvailable = await new Whois().isAvailable('example.com').finally(() => server.close());
  expect([isAvailable, cache.size]).toEqual([true, 1]);
  expect(logged()).toContain('127.0.0.1');
});

test('router-i18n', () => {
  expect(new TranslatableRoute('@user').assemble({})).toBe('benutzer');
  Defaults.setComponentOptions('router-i18n', { locales: ['en', 'de'], locale: 'en' });
  expect(new Router().add('user', '@user').assemble('user', {})).toBe('/en/user');
});

test('commons', async () => {
  write('mail/de/hello.html', "Hallo <%= it.t('user') %>");
  const sendMail = jest.fn();
  Defaults.setComponentOptions('commons', {
    verbose: true,
    emailFolder: path.join(folder, 'mail'),
    emailFrom: 'app@example.com',
    emailTransport: { sendMail },
  });
  const email = new Commons().factory('email').setTemplate('hello');
  await email.inMail('addTo', 'you@example.com').inMail('setSubject', 'Hello').execute();
  expect(sendMail.mock.calls[0][0].html).toBe('Hallo benutzer');
  expect(logged()).toContain('email');
});

test('docbuild', async () => {
  const book = (text) =>
    `<book><title>T</title><chapter id="c"><title>C</title>${text}</chapter></book>`;
  write('manual/en/manual.xml', book('<para>Text</para>'));
  write('manual/de/manual.xml', book('<para><xref linkend="nowhere"/></para>'));
  Defaults.setComponentOptions('docbuild', { root: path.join(folder, 'manual') });
  const { outputs } = await build({ out: path.join(folder, 'site') });
  expect(outputs.map(({ language }) => language)).toEqual(['de']);
  expect(logged()).toContain('nowhere');
});

test('the ESM and CJS copies find the same defaults, mounted in the same global registry', () => {
  const require = createRequire(import.meta.url);
  const cjs = { ...require('@zf/registry'), ...require('@zf/defaults') };
  expect(cjs.Registry).not.toBe(Registry);
  cjs.Defaults.mount(cjs.Registry.getInstance());
  expect(Registry.getInstance()).toBeInstanceOf(Registry);
  expect(Registry.getInstance().get(Defaults.REGISTRY_KEY).getShared('locale')).toBe('de');
});

test('mount survives a reload, and still refuses a key that holds something else', () => {
  const reloaded = createRequire(import.meta.url)('@zf/defaults').Defaults;
  const registry = new Registry();
  for (const copy of [Defaults, Defaults, reloaded]) copy.mount(registry);
  reloaded.setShared('locale', 'fr');
  expect(registry.get(Defaults.REGISTRY_KEY).getShared('locale')).toBe('fr');
  const taken = new Registry().set(Defaults.REGISTRY_KEY, {});
  expect(() => Defaults.mount(taken)).toThrow(expect.objectContaining({ code: 'IMMUTABLE' }));
});

test('a path leads into a stored registry from another copy of the package', () => {
  const cjs = createRequire(import.meta.url)('@zf/registry');
  const app = new Registry().set('db', new cjs.Registry()).set('db.pool.max', 1);
  expect([app.get('db.pool.max'), app.view().db.pool.max]).toEqual([1, 1]);
});
