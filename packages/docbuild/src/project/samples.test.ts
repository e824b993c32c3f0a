import * as fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Site } from '../../test/site';
import { build } from '../commands/build/build';
import { clean } from '../commands/clean/clean';

const sample = (name) => fileURLToPath(new URL(`../../samples/v1/${name}`, import.meta.url));

test('a version 1 config opens, and its settings take effect', async () => {
  const site = new Site();
  const config = sample('config/docbuild.json');
  await build({ config, out: site.out, allVersions: true, strict: true });
  const page = site.read('1.0/en/deep.html');
  for (const part of [
    '<code>JOIN</code>',
    'class="t-keyword">SELECT',
    'https://example.org/api/Acme/Db',
    'https://example.org/pdo',
    'https://example.org/edit/en/guide.xml#L5',
    'https://example.org/download',
    'data-thread="old"',
    'assets/logo.svg',
    '../../2.0/en/deep.html',
  ]) {
    expect(page).toContain(part);
  }
  expect(page).not.toContain('Left out');
  expect(site.open({ config, root: undefined }).limits.maxDepth).toBe(100);
});

test('a version 1 list of built files tells clean what to remove', async () => {
  const site = new Site({
    '.zf-docbuild.json': fs.readFileSync(sample('output/.zf-docbuild.json')),
    ...{ 'assets/manual.css': '', 'index.html': '', 'manual.pdf': '', CNAME: '' },
  });
  expect((await clean({ out: site.root })).removed).toBe(3);
  expect(fs.readdirSync(site.root)).toEqual(['CNAME']);
});

test('a version 1 cache from an earlier release changes no result, and is replaced', async () => {
  const root = sample('../cache-1');
  const [site, fresh] = [new Site(), new Site()];
  fs.cpSync(`${root}/.zf-cache`, `${site.out}/.zf-cache`);
  for (const { out } of [site, fresh]) await build({ root, out });
  expect(site.snapshot()).toEqual(fresh.snapshot());
});
