import http from 'node:http';
import { gzipSync } from 'node:zlib';
import { parseWhois } from '@zf/whois';
import { build } from 'esbuild';
import { launchBrowser } from '../support/browser';
import { report } from '../support/report';
import { listen, readLabels, recorded } from './replay';

async function bundle(names) {
  // For a browser, esbuild fails on any import of a Node module.
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from '@zf/whois/rdap'`, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    write: false,
    platform: 'browser',
    globalName: 'zf',
  });
  const [{ text }] = outputFiles;
  report(`${names}: ${Math.round(gzipSync(text).length / 1000)} kB, minified and gzipped`);
  return text;
}

const registry = http.createServer(({ url }, response) => {
  const headers = { 'access-control-allow-origin': '*', 'content-type': 'application/rdap+json' };
  if (url === '/') response.end('<!doctype html><title>Page</title>');
  else if (url === '/domain/google.com')
    response.writeHead(302, { ...headers, location: `/new${url}` }).end();
  else if (url.startsWith('/new/'))
    response.writeHead(200, headers).end(recorded('rdap', 'domain1.json'));
  else response.writeHead(404, headers).end();
});
let browser, page, port;

beforeAll(async () => {
  [port, browser] = [await listen(registry), await launchBrowser()];
  page = await browser.newPage();
  // The page's origin differs from the registry's, as it would in use.
  await page.goto(`http://localhost:${port}/`);
  await page.addScriptTag({ content: await bundle('*') });
});
afterAll(async () => {
  await browser?.close();
  registry.close();
});

test('RdapClient looks names up in Chromium, across origins and through a redirect', async () => {
  const results = await page.evaluate(async (rdap) => {
    const client = new zf.RdapClient({
      config: { replace: true, zones: { '*': { rdap } } },
      serverRate: 100,
    });
    const results = await client.query([
      'https://www.google.com/',
      ...zf.withTlds('Bücher', 'com'),
      'a b.com',
    ]);
    return results.map(({ query, status, expires }) => [query, status, expires]);
  }, `http://127.0.0.1:${port}/`);
  expect(results).toEqual([
    ['google.com', 'registered', '2028-09-14T04:00:00Z'],
    ['xn--bcher-kva.com', 'available', null],
    [null, 'invalid', null],
  ]);
});

test('Chromium reads every recorded reply as Node does', async () => {
  const replies = readLabels().map(({ file, server, query }) => [
    recorded(file).toString('base64'),
    { server, query },
  ]);
  const inChromium = await page.evaluate(
    (replies) =>
      replies.map(([bytes, options]) =>
        zf.parseWhois(
          Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0)),
          options,
        ),
      ),
    replies,
  );
  expect(inChromium).toEqual(
    replies.map(([bytes, options]) => parseWhois(Buffer.from(bytes, 'base64'), options)),
  );
});

test('the parsers alone do not bring the server table', async () => {
  expect(await bundle('{ parseRdap, parseWhois }')).not.toContain('rdap.verisign.com');
});
