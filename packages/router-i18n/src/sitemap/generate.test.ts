import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { thrownBy } from '../../test/translators';
import { renderSitemap, Router } from '../index';
import { writeSitemaps } from '../node';
import { generateSitemaps } from '../sitemap';
import { createSlugResolver } from '../slugs';

const create = (options = {}) =>
  new Router({ locales: ['en', 'de'], origin: 'a.example', ...options }).add('post', 'p/:id');
const posts = (length: number) =>
  Array.from({ length }, (_, id) => ({ name: 'post' as const, params: { id } }));
const locs = (xml: string) => xml.match(/(?<=<loc>)[^<]*/g) ?? [];

async function generate(router: Router<any>, pages: any, options = {}) {
  const files = [];
  for await (const file of generateSitemaps(router, pages, options)) files.push(file);
  return files;
}

test.each([{ maxUrls: 7 }, { maxBytes: 3000 }])(
  'with %j, every URL is in exactly one file of the index',
  async (limits: any) => {
    const files = await generate(create({ basePath: '/app' }), posts(20), limits);
    const index = files.pop()!;
    expect(index.name).toBe('sitemap.xml');
    expect(locs(index.xml)).toEqual(files.map(({ name }) => `https://a.example/app/${name}`));
    expect(files.flatMap(({ xml }) => locs(xml))).toEqual(
      posts(20).flatMap((_, id) =>
        ['en', 'de'].map((tag) => `https://a.example/app/${tag}/p/${id}`),
      ),
    );
    expect(Math.max(...files.map(({ xml }) => locs(xml).length))).toBeLessThanOrEqual(
      limits.maxUrls ?? 39,
    );
    expect(Math.max(...files.map(({ xml }) => Buffer.byteLength(xml)))).toBeLessThanOrEqual(
      limits.maxBytes ?? Infinity,
    );
  },
);

test('an endless source is read no further than the files that are taken, and is closed', async () => {
  let [read, isClosed] = [0, false];
  async function* endless() {
    const page = { name: 'post' as const, params: { id: 0 } };
    try {
      for (; ; page.params.id = ++read) yield page;
    } finally {
      isClosed = true;
    }
  }
  for await (const { xml } of generateSitemaps(create(), endless(), { maxUrls: 10 })) {
    expect(locs(xml).at(-1)).toBe('https://a.example/de/p/4');
    break;
  }
  expect([read < 1000, isClosed]).toEqual([true, true]);
});

test("lastmod is written for each URL, and a file's latest in the index", async () => {
  const dates = ['2026-01-31', new Date('2026-03-01T12:00Z'), '2026-03-01T13:00:00+02:00', null];
  const [file, index] = await generate(
    create({ locales: ['en'] }),
    posts(4).map((page, at) => ({ ...page, lastmod: dates[at] })),
  );
  expect(file!.xml.match(/(?<=<\/loc>\s*<lastmod>)[^<]*/g)).toEqual([
    dates[0],
    '2026-03-01T12:00:00.000Z',
    dates[2],
  ]);
  expect(index!.xml).toContain('<lastmod>2026-03-01T12:00:00.000Z</lastmod>');
});

test.each([
  [{ lastmod: '2026-02-31' }, 'lastmod must be'],
  [{ lastmod: '2026-01-31 12:00:00' }, 'lastmod must be'],
  [{ lastmod: new Date(NaN) }, 'lastmod must be'],
  [{ lastModified: '2026-01-31' }, 'unknown option lastModified'],
  [{ params: {} }, 'is missing'],
  [{ params: { id: 'x'.repeat(2048) } }, 'a sitemap allows 2047'],
])('the page %# is refused by its number', async (fault, message) => {
  await expect(generate(create(), [...posts(2), { ...posts(1)[0], ...fault }])).rejects.toThrow(
    new RegExp(`^page 3 of the sitemap: .*${message}`),
  );
});

test('slugs are looked up in batches, and a page is listed only where it exists', async () => {
  const sizes: number[] = [];
  const id = createSlugResolver({
    bySlug: () => [],
    byId: (ids) => (
      sizes.push(ids.length),
      ids.map((id) => ({ id, locale: 'de', slug: `ware-${id}` }))
    ),
  });
  const router = new Router({ locales: ['en', 'de'], origin: 'a.example' }).add('post', ':id', {
    slugs: { id },
  });
  const [file] = await generate(router, posts(600));
  expect(sizes).toEqual([500, 100]);
  expect(locs(file!.xml)).toEqual(posts(600).map((_, id) => `https://a.example/de/ware-${id}`));
});

test('each host can have sitemaps of its own', async () => {
  const router = create({ hosts: { en: 'a.example', de: 'b.example' } });
  const files = await generate(router, posts(1), {
    baseUrl: 'https://b.example',
    sameOrigin: true,
    name: 'de',
  });
  expect(files.map(({ xml }) => locs(xml))).toEqual([
    ['https://b.example/p/0'],
    ['https://b.example/de-1.xml'],
  ]);
});

test('renderSitemap refuses more bytes than maxBytes', () => {
  const pages = [create().alternates(posts(1)[0]!)];
  const actual = Buffer.byteLength(renderSitemap(pages));
  expect(thrownBy(() => renderSitemap(pages, { maxBytes: actual - 1 }))).toMatchObject({
    option: 'maxBytes',
    actual,
  });
});

test('a folder keeps its old sitemaps through a failure or an abort, and loses only leftovers', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'zf-sitemap-'));
  const read = () =>
    readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]);
  try {
    writeFileSync(path.join(folder, 'sitemap-2025.xml'), 'theirs');
    await writeSitemaps(create(), posts(3), folder, { maxUrls: 2 });
    const before = read();
    function* interrupted(interrupt: () => void) {
      yield* posts(600);
      interrupt();
    }
    const failing = interrupted(() => JSON.parse('{'));
    await expect(writeSitemaps(create(), failing, folder, { maxUrls: 100 })).rejects.toThrow(
      'JSON',
    );
    const controller = new AbortController();
    const aborting = interrupted(() => controller.abort());
    await expect(
      writeSitemaps(create(), aborting, folder, { signal: controller.signal }),
    ).rejects.toMatchObject({ code: 'ABORTED' });
    expect(read()).toEqual(before);

    expect(await writeSitemaps(create(), posts(1), folder)).toEqual([
      'sitemap-1.xml',
      'sitemap.xml',
    ]);
    expect(readdirSync(folder).sort()).toEqual([
      'sitemap-1.xml',
      'sitemap-2025.xml',
      'sitemap.xml',
    ]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
