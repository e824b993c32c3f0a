import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Router } from '../index';
import { writeSitemaps } from '../node';

const router = new Router({ locales: ['en'], origin: 'a.example' }).add('post', 'p/:id');
const post = (id: number) => ({ name: 'post' as const, params: { id } });

/** A source that stalls after its first page, until `resume` is called. */
function stallingSource() {
  let resume!: () => void, onStall!: () => void, onClose!: () => void;
  const stalled = new Promise<void>((resolve) => (onStall = resolve));
  const closed = new Promise<void>((resolve) => (onClose = resolve));
  const resumed = new Promise<void>((resolve) => (resume = resolve));
  async function* pages() {
    try {
      yield post(1);
      onStall();
      await resumed;
      yield post(2);
    } finally {
      onClose();
    }
  }
  return { pages: pages(), stalled, closed, resume };
}

let folder: string;
beforeEach(() => void (folder = mkdtempSync(path.join(tmpdir(), 'zf-sitemap-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('of two overlapping calls, the later one stays', async () => {
  const slow = stallingSource();
  const calls = [slow.pages, [post(9)]].map((pages) =>
    writeSitemaps(router, pages, folder, { maxUrls: 1 }),
  );
  await slow.stalled;
  await writeSitemaps(router, [post(1), post(2), post(3)], folder, { name: 'other', maxUrls: 1 });
  slow.resume();
  await Promise.all(calls);
  expect(
    readdirSync(folder)
      .filter((name) => !name.startsWith('other'))
      .sort(),
  ).toEqual(['sitemap-1.xml', 'sitemap.xml']);
  expect(readFileSync(path.join(folder, 'sitemap-1.xml'), 'utf8')).toContain('/en/p/9');
});

test('a signal ends the wait for a stalled source or an earlier call', async () => {
  const slow = stallingSource();
  const [first, second] = [new AbortController(), new AbortController()];
  const running = writeSitemaps(router, slow.pages, folder, { signal: first.signal });
  const waiting = writeSitemaps(router, [post(9)], folder, { signal: second.signal });
  await slow.stalled;
  second.abort();
  await expect(waiting).rejects.toMatchObject({ code: 'ABORTED' });
  first.abort();
  await expect(running).rejects.toMatchObject({ code: 'ABORTED' });
  slow.resume();
  await slow.closed;
  expect(readdirSync(folder)).toEqual([]);
});

test('a staging folder that a killed process left goes after a day', async () => {
  for (const [name, hours] of [
    ['.zf-sitemap-old', 25],
    ['.zf-sitemap-new', 1],
    ['theirs', 25],
  ] as const) {
    const time = new Date(Date.now() - hours * 3_600_000);
    mkdirSync(path.join(folder, name));
    utimesSync(path.join(folder, name), time, time);
  }
  await writeSitemaps(router, [post(1)], folder);
  expect(readdirSync(folder).sort()).toEqual([
    '.zf-sitemap-new',
    'sitemap-1.xml',
    'sitemap.xml',
    'theirs',
  ]);
});
