import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { build, type BuildOptions } from 'esbuild';
import type { Browser } from 'playwright-core';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../support/browser';
import { report } from '../support/report';

const APPLICATION = `
  import { createInstance } from 'i18next';
  import { Router, renderSitemap } from '@zf/router-i18n';
  import { fetchHandler } from '@zf/router-i18n/fetch';

  globalThis.run = async (ids) => {
    const translator = createInstance();
    const de = { translation: { user: 'benutzer', edit: 'ändern' } };
    await translator.init({ lng: 'en', resources: { de } });
    const router = new Router({ translator, locales: ['en', 'de'], origin: 'https://site.example' });
    router.add('user', '@user/:@mode/:id');

    const link = document.createElement('a');
    const readBack = [true, false].flatMap((encode) => ids.map((id) => {
      link.href = router.assemble('user', { mode: 'edit', id }, { locale: 'de', absolute: true, encode });
      return router.match(link.href).params;
    }));

    const handler = fetchHandler(router, (match) => Response.json(match));
    const response = await handler(new Request('https://site.example/de/user/edit/1?a=b'));
    const xml = renderSitemap([router.alternates({ name: 'user', params: { mode: 'edit', id: "'" } })]);
    const sitemap = new DOMParser().parseFromString(xml, 'application/xml');
    return {
      readBack,
      location: response.headers.get('location'),
      listed: [...sitemap.querySelectorAll('loc, parsererror')].map((loc) => loc.textContent),
    };
  };
`;

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

/** For the browser platform, esbuild fails on any import of Node's modules. */
async function bundle(contents: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    ...options,
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  return outputFiles[0]!.text;
}

test("the router runs in Chromium, whose URL parser keeps every path's shape", async () => {
  const ids = ['a/b', '../..', '%2e%2e', 'a\\b', '?#', '.. ', '\t', 'u\u0308', '😀'];
  const page = await browser.newPage();
  await page.addScriptTag({ content: await bundle(APPLICATION) });
  expect(await page.evaluate(`run(${JSON.stringify(ids)})`)).toEqual({
    readBack: [...ids, ...ids].map((id) => ({ mode: 'edit', id })),
    location: '/de/benutzer/%C3%A4ndern/1?a=b',
    listed: [
      "https://site.example/en/user/edit/'",
      "https://site.example/de/benutzer/%C3%A4ndern/'",
    ],
  });
});

test('the main entry bundles without i18next', async () => {
  const code = await bundle("export * from '@zf/router-i18n'", { format: 'esm', minify: true });
  expect(code).not.toContain('resolveHierarchyCache');
  report(
    `main entry with core: ${(gzipSync(code).length / 1000).toFixed(1)} kB minified and gzipped`,
  );
});
