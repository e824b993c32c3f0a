import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../support/browser';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';
import { installProject, run } from './project';
import { serve, startProgram, type Served } from './servers';

const folder = scratchFolder();
const inProject = (...parts: string[]) => path.join(folder, ...parts);

let browser: Browser;
let env: NodeJS.ProcessEnv;
beforeAll(async () => {
  env = installProject(folder);
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function freePort() {
  const { origin, close } = await serve();
  await close();
  return new URL(origin).port;
}

function serveBundle(entry: string) {
  const { outputFiles } = buildSync({
    entryPoints: [inProject('spa', entry)],
    bundle: true,
    minify: true,
    jsx: 'automatic',
    write: false,
  });
  return serve((request, response) => {
    const isScript = request.url === '/app.js';
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(
      isScript ? outputFiles[0]!.text : '<div id="app"></div><script src="/app.js"></script>',
    );
  });
}

const APPLICATIONS: Record<string, () => Promise<Served>> = {
  'React Router': () => serveBundle('react.jsx'),
  'Vue Router': () => serveBundle('vue.js'),
  async SvelteKit() {
    run(
      process.execPath,
      [inProject('node_modules/vite/bin/vite.js'), 'build'],
      inProject('sveltekit'),
      env,
    );
    const settings = { ...env, HOST: '127.0.0.1', PORT: await freePort(), SHUTDOWN_TIMEOUT: '0' };
    return startProgram(['build'], inProject('sveltekit'), settings);
  },
  async 'Next.js'() {
    const next = inProject('node_modules/next/dist/bin/next');
    run(process.execPath, [next, 'build'], inProject('next'), env);
    return startProgram(
      [next, 'start', '-H', 'localhost', '-p', await freePort()],
      inProject('next'),
      env,
    );
  },
};

test.each(Object.keys(APPLICATIONS))(
  '%s corrects a URL, follows a link, switches language and goes back, in a nested route',
  async (name) => {
    const server = await APPLICATIONS[name]!();
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.setDefaultTimeout(120_000);
    const shows = async (heading: string, url: string) => {
      await page.locator('section[data-ready=true] h1', { hasText: heading }).waitFor();
      await page.waitForURL(server.origin + url);
    };
    try {
      await page.goto(`${server.origin}/de/user/edit/1?tab=2#top`);
      await shows('de edit 1', '/de/benutzer/%C3%A4ndern/1?tab=2#top');
      await page.evaluate('window.isSameDocument = true');
      expect(await page.getAttribute('#next', 'href')).toBe('/de/benutzer/ansehen/2');
      await page.click('#next');
      await shows('de view 2', '/de/benutzer/ansehen/2');
      expect(await page.evaluate('window.isSameDocument')).toBe(true);

      expect(await page.getAttribute('#switch', 'href')).toBe('/en/user/view/2');
      await page.click('#switch');
      await shows('en view 2', '/en/user/view/2');
      await page.goBack();
      await shows('de view 2', '/de/benutzer/ansehen/2');
      await page.reload();
      await shows('de view 2', '/de/benutzer/ansehen/2');
      expect(errors).toEqual([]);
    } finally {
      await page.close();
      await server.close();
    }
  },
);

describe('libraries', () => {
  const load = async (code: string): Promise<any> => {
    const outfile = inProject(`bundle-${Math.random().toString(36).slice(2)}.cjs`);
    buildSync({
      stdin: { contents: code, resolveDir: folder },
      bundle: true,
      platform: 'node',
      outfile,
      logLevel: 'error',
    });
    return (await import(pathToFileURL(outfile).href)).default;
  };

  test("under Hono's mount, redirects keep the stripped prefix", async () => {
    const { Hono, Router, fetchHandler } = await load(`
      export { Hono } from 'hono';
      export { Router } from '@zf/router-i18n';
      export { fetchHandler } from '@zf/router-i18n/fetch';`);
    const router = new Router({ locales: ['en', 'de'], basePath: '/shop' }).add('home', '');
    const handler = fetchHandler(router, ({ locale }: any) => new Response(locale), {
      strippedPrefix: '/shop',
    });
    const app = new Hono().mount('/shop', handler);
    const { headers } = await app.request('/shop', { headers: { 'accept-language': 'de' } });
    expect(headers.get('location')).toBe('/shop/de');
    expect(await (await app.request('/shop/de')).text()).toBe('de');
  });

  test("with i18next-http-middleware, the URL's locale wins", async () => {
    const { express, middleware, createInstance, router, nodeHandler, urlDetector } = await load(`
      export { default as express } from 'express';
      export * as middleware from 'i18next-http-middleware';
      export { createInstance } from 'i18next';
      export { router } from './router.js';
      export { nodeHandler, urlDetector } from '@zf/router-i18n/node';`);
    const greet = (request: any, response: any) =>
      response.end(`${request.language} ${request.t('hello')}`);
    const ask = async (order: string[], url: string) => {
      const detector = new middleware.LanguageDetector();
      detector.addDetector(urlDetector(router));
      const i18n = createInstance().use(detector);
      const resources = {
        en: { translation: { hello: 'Hello' } },
        de: { translation: { hello: 'Hallo' } },
      };
      await i18n.init({ fallbackLng: 'en', resources, detection: { order } });
      const home = (_: unknown, request: unknown, response: unknown) => greet(request, response);
      const server = await serve(
        express().use(middleware.handle(i18n), nodeHandler(router, { home }), greet),
      );
      try {
        const response = await fetch(server.origin + url, { headers: { 'accept-language': 'en' } });
        return [await response.text(), response.headers.get('content-language')];
      } finally {
        await server.close();
      }
    };
    expect(await ask(['header'], '/de')).toEqual(['de Hallo', 'de']);
    expect(await ask(['url', 'header'], '/de/not-a-route')).toEqual(['de Hallo', 'de']);
    expect(await ask(['url', 'header'], '/not-a-route')).toEqual(['en Hello', 'en']);
  });

  test('Accept-Language chooses as @formatjs/intl-localematcher does', async () => {
    const { match, Router } = await load(`
      export { match } from '@formatjs/intl-localematcher';
      export { Router } from '@zf/router-i18n';`);
    const sites = [
      'en-US en-GB',
      'en en-GB de',
      'de-DE de-AT de-CH',
      'es-ES es-419',
      'es es-MX',
      'pt-BR pt-PT',
      'zh-CN zh-TW',
      'zh-Hans zh-Hant',
      'no sv',
      'nb da',
      'fr-FR fr-CA',
      'sr sr-Latn',
      'he id fil',
    ];
    const tags =
      'en en-AU en-IN en-CA en-US de de-LI de-AT es es-AR es-ES pt pt-AO pt-BR zh zh-HK zh-SG zh-TW nb-NO nn no fr fr-BE fr-CA sr-RS sr-Latn-RS iw in tl'.split(
        ' ',
      );
    const differences: string[] = [];
    for (const site of sites) {
      const locales = ['ja', ...site.split(' ')];
      const router = new Router({ locales }).add('home', '');
      for (const tag of tags) {
        const wanted = [...new Set([tag, tag.split('-')[0]])];
        const ours = router.match('/', { acceptLanguage: wanted.join() }).locale;
        const theirs = match(wanted, locales, 'ja');
        if (ours !== theirs) differences.push(`${tag} of ${site}: ${ours}, not ${theirs}`);
      }
    }
    const total = sites.length * tags.length;
    report(`Accept-Language: the same choice in ${total - differences.length} of ${total} cases`);
    expect(differences).toEqual([]);
  });
});
