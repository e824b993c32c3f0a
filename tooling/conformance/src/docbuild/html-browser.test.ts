/* global document, getComputedStyle */
import * as fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, init, serve } from '@zf/docbuild';
import { launchBrowser } from '../support/browser';
import { corpusPath } from '../support/corpus';
import { scratchFolder } from '../support/scratch';

const TOUR = fileURLToPath(
  new URL('../../../../packages/docbuild/test/fixtures/tour/manual.xml', import.meta.url),
);
const PHONE = { viewport: { width: 360, height: 740 } };

const scratch = scratchFolder();
let browser, faults;

beforeAll(async () => {
  await build({ master: TOUR, out: path.join(scratch, 'tour') });
  await build({
    root: corpusPath('manual-phpunit'),
    language: 'all',
    out: path.join(scratch, 'phpunit'),
  });
  await build({ root: corpusPath('manual-zf'), language: 'he', out: path.join(scratch, 'he') });
  browser = await launchBrowser();
}, 600_000);
afterAll(() => browser.close());
beforeEach(() => {
  faults = [];
});
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(faults).toEqual([]);
});

const urlOf = (name) =>
  name.startsWith('http') ? name : pathToFileURL(path.join(scratch, name)).href;

async function open(name, options = {}) {
  const page = await (await browser.newContext(options)).newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'request',
    (request) =>
      /^(file:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
  );
  await page.goto(urlOf(name));
  return page;
}

async function search(page, query) {
  await page.getByRole('button').first().click();
  await page.getByRole('combobox').fill(query);
  await page.getByRole('option').first().waitFor();
  return page
    .getByRole('option')
    .evaluateAll((links) => links.map((link) => link.getAttribute('href')));
}

test.each([
  ['phpunit/en/index.html', 'data provider', /data-providers$/],
  ['phpunit/en/index.html', 'assertJsonStringEqualsJsonFile', /assertJsonStringEqualsJsonFile/],
  ['phpunit/en/index.html', 'data provdier', /data-providers$/],
  ['phpunit/ja/index.html', 'データプロバイダ', /data-providers$/],
  ['phpunit/ja/index.html', '依存性テスト', /test-dependencies/],
  ['he/index.html', 'התקנה', /installation/],
])('a search from the file %s for %s', async (name, query, best) => {
  const page = await open(name);
  const [first] = await search(page, query);
  expect(first.replace(/\.html$/, '')).toMatch(best);
  await page.keyboard.press('Enter');
  await page.waitForURL((url) => url.href.endsWith(first));
});

test('a search finds Chinese words, and shows text as text', async () => {
  const master = path.join(scratch, 'zh.xml');
  const section = (id, text) =>
    `<section id="${id}"><title>${id}</title><para>${text}</para></section>`;
  fs.writeFileSync(
    master,
    `<article lang="zh">${section('a', '如何配置数据库的连接。&lt;img src=x onerror=fail()>')}${section('b', '缓存的配置。')}</article>`,
  );
  await build({ master, out: path.join(scratch, 'zh') });
  const page = await open('zh/index.html');
  expect(await search(page, '数据库配置')).toEqual(['a.html']);
  expect(await page.getByRole('option').textContent()).toContain('<img src=x');
});

test('a listing is copied without its callout marks', async () => {
  const page = await open('tour/jobs.first.html', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^final class Welcome[^]*retries: 3\); $/,
  );
});

test('colours follow the system until the reader chooses, and the choice lasts', async () => {
  const page = await open('tour/index.html', { colorScheme: 'dark' });
  const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await ground()).toBe('rgb(20, 23, 28)');
  await page.click('.theme-button');
  await page.goto(urlOf('tour/jobs.html'));
  expect(await ground()).toBe('rgb(255, 255, 255)');
});

test.each([
  'tour/jobs.first.html',
  'phpunit/ja/appendixes.assertions.assertThat.html',
  'he/index.html',
  'he/requirements.introduction.html',
  'he/zend.db.adapter.html',
])('%s fits a phone', async (name) => {
  const page = await open(name, PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(
    PHONE.viewport.width,
  );
  expect(await page.isVisible('.side')).toBe(false);
  await page.click('.menu-button');
  expect(await page.isVisible('.side')).toBe(true);
});

test('without scripts a reader can still get about, and sees no dead button', async () => {
  const page = await open('phpunit/en/fixtures.html', { ...PHONE, javaScriptEnabled: false });
  expect(await page.getByRole('button').count()).toBe(0);
  await page.click('.side a[href="textui.html"]');
  await page.click('.switcher summary');
  await page.click('.switcher a[hreflang=ja]');
  expect(page.url()).toBe(urlOf('phpunit/ja/textui.html'));
});

test('Hebrew runs from the right, and its code and English pages from the left', async () => {
  const page = await open('he/zend.db.adapter.html');
  const directionOf = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => getComputedStyle(node).direction);
  expect(await Promise.all(['.notice', 'h1', 'pre'].map(directionOf))).toEqual([
    'rtl',
    'ltr',
    'ltr',
  ]);
  const [side, main] = await Promise.all(
    ['.side', 'main'].map((selector) => page.locator(selector).boundingBox()),
  );
  expect(side.x).toBeGreaterThan(main.x);
});

test('an old link reaches its renamed section, fragment and all', async () => {
  await build({
    master: TOUR,
    out: path.join(scratch, 'moved'),
    config: { redirects: { start: 'jobs.first' } },
  });
  const page = await open('moved/index.html');
  await page.goto(`${urlOf('moved/start.html')}#fig.flow`, { waitUntil: 'commit' });
  await page.waitForURL(/jobs\.first\.html#fig\.flow$/);
  expect(await page.locator(':target').getAttribute('id')).toBe('fig.flow');
});

test('a served page reloads when its source is saved', async () => {
  const files = await init({ dir: path.join(scratch, 'live') });
  const source = files.find((file) => file.endsWith('writing.xml'));
  const server = await serve({ config: files[0], port: 0 });
  try {
    const page = await open(`${server.url}start.writing.html`);
    fs.writeFileSync(source, fs.readFileSync(source, 'utf8').replace('>Writing<', '>Rewriting<'));
    await page.getByRole('heading', { name: 'Rewriting' }).waitFor();
    expect(await page.title()).toMatch(/^Rewriting/);
  } finally {
    await server.close();
  }
});
