import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { launchBrowser } from '../support/browser';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';
import { folderOf } from './project';
import { startProgram } from './servers';

const folder = scratchFolder();

test('the example shop serves three scripts, switches language, redirects a renamed product and writes its sitemap', async () => {
  const shop = await startProgram(['examples/shop.js', '0', folder], folderOf('@zf/router-i18n'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ locale: 'ru-RU' });
    const local = (url: string) => decodeURI(url.slice(shop.origin.length));
    const follow = async (selector: string) => {
      await Promise.all([page.waitForEvent('load'), page.click(selector)]);
      return local(page.url());
    };
    await page.goto(shop.origin);
    expect(local(page.url())).toBe('/ru');
    expect(await page.locator('main a').allTextContents()).toEqual(['Product 1']);
    expect(await follow('nav >> text=en')).toBe('/');
    expect(await follow('text=Product 1')).toBe('/products/hiking-boots');
    expect(await follow('nav >> text=ja')).toBe('/ja/商品/登山靴');
    expect(await follow('nav >> text=ru')).toBe('/ru/товары/походные-ботинки');

    await page.fill('input', 'ботинки');
    expect(await follow('button')).toBe('/ru/товары/ботинки');
    const old = await fetch(`${shop.origin}/ru/товары/походные-ботинки`, { redirect: 'manual' });
    expect([old.status, decodeURI(old.headers.get('location')!)]).toEqual([
      308,
      '/ru/товары/ботинки',
    ]);

    const locs = (name: string) =>
      execFileSync(
        findProgram('xmllint', 'libxml2-utils'),
        ['--nonet', '--xpath', '//*[local-name()="loc"]/text()', path.join(folder, name)],
        { encoding: 'utf8' },
      )
        .trim()
        .split('\n');
    expect(locs('sitemap.xml').map(local)).toEqual(['/sitemap-1.xml']);
    const urls = locs('sitemap-1.xml');
    expect(urls.map(local)).toEqual([
      ...['/', '/ru', '/ja'],
      ...['/products/hiking-boots', '/ru/товары/ботинки', '/ja/商品/登山靴'],
      ...['/products/teapot', '/ja/商品/急須'],
    ]);
    for (const url of [...urls, ...locs('sitemap.xml')]) {
      expect((await fetch(url, { redirect: 'manual' })).status).toBe(200);
    }
  } finally {
    await browser.close();
    await shop.close();
  }
});
