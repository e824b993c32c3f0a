import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeFileAtomic } from './write-file-atomic';

let folder, file;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(tmpdir(), 'zf-core-'));
  file = path.join(folder, 'file');
  fs.writeFileSync(file, 'old');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('keeps the mode, unless given one', async () => {
  fs.chmodSync(file, 0o664);
  await writeFileAtomic(file, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o664]);
  await writeFileAtomic(file, 'new', { mode: 0o600 });
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
});

test.each(['file', 'not-yet'])('writes through a link to %s', async (target) => {
  const link = path.join(folder, 'link');
  fs.symlinkSync(target, link);
  await writeFileAtomic(link, 'new');
  expect(fs.readlinkSync(link)).toBe(target);
  expect(fs.readFileSync(path.join(folder, target), 'utf8')).toBe('new');
});

test.each(['fails', 'is aborted'])('a write that %s leaves only the old file', async (how) => {
  const controller = new AbortController();
  async function* chunks() {
    yield 'part';
    if (how === 'fails') throw new Error('source broke');
    controller.abort();
  }
  await expect(writeFileAtomic(file, chunks(), { signal: controller.signal })).rejects.toThrow(
    /broke|abort/,
  );
  expect([fs.readdirSync(folder), fs.readFileSync(file, 'utf8')]).toEqual([['file'], 'old']);
});

test('a folder or a loop of links is refused', async () => {
  await expect(writeFileAtomic(folder, '')).rejects.toMatchObject({ code: 'EISDIR' });
  fs.symlinkSync('loop', path.join(folder, 'loop'));
  await expect(writeFileAtomic(path.join(folder, 'loop'), '')).rejects.toMatchObject({
    code: 'ELOOP',
  });
});
