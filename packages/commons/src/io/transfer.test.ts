import fs from 'node:fs';
import { jest } from '@jest/globals';
import { failureOf, list, modeOf, read, scratch } from '../../test/support';
import { Commons } from '../index';

const transfer = (name, from, to) => Commons.factory(name).setSource(from).setDestination(to);

function tree() {
  const at = scratch({ 'src/sub/f': 'content', 'src/run': '' });
  fs.chmodSync(at('src/run'), 0o751);
  fs.utimesSync(at('src/run'), 1000, 2000);
  fs.symlinkSync('sub/f', at('src/link'));
  return at;
}

function expectTree(folder) {
  expect(list(folder)).toEqual(['link', 'run', 'sub', 'sub/f']);
  expect([
    modeOf(`${folder}/run`),
    fs.readlinkSync(`${folder}/link`),
    read(`${folder}/link`),
  ]).toEqual([0o751, 'sub/f', 'content']);
}

const systemError = (code) => Object.assign(new Error(code), { code, syscall: 'test' });
const crossDevices = () =>
  jest.spyOn(fs.promises, 'rename').mockRejectedValueOnce(systemError('EXDEV'));

afterEach(() => jest.restoreAllMocks());

describe.each(['io_Copy', 'io_Move'])('%s', (name) => {
  test('keeps modes and links', async () => {
    const at = tree();
    await transfer(name, at('src'), at('new/dst')).setCreateMissedParents(true).execute();
    expectTree(at('new/dst'));
    expect(fs.existsSync(at('src'))).toBe(name === 'io_Copy');
  });

  test('overwrites only when told to', async () => {
    const at = scratch({ a: 'new', b: 'old' });
    const operation = transfer(name, at('a'), at('b'));
    expect(await failureOf(operation)).toMatchObject({
      systemCode: 'EEXIST',
      path: at('a'),
      destination: at('b'),
    });
    expect(read(at('b'))).toBe('old');
    await operation.setOverwrite(true).execute();
    expect(read(at('b'))).toBe('new');
  });

  test.each([
    ['src', 'src/sub/inner'],
    ['src', 'alias/inner'],
    ['src/run', 'alias/run'],
    ['src/link', 'src/sub/f'],
    ['src/run', 'src/sub'],
    ['src/sub', 'src/run'],
    ['none', 'src/run'],
    ['src/run', 'new/'],
  ])('refuses %s to %s, and loses nothing', async (from, to) => {
    const at = tree();
    fs.symlinkSync('src', at('alias'));
    await failureOf(transfer(name, at(from), at(to)).setOverwrite(true));
    expectTree(at('src'));
  });
});

test('a copy onto a folder merges, and does not write through its links', async () => {
  const at = scratch({ 'a/f': 'new', 'b/own': '', outside: 'old' });
  fs.symlinkSync(at('outside'), at('b/f'));
  await transfer('io_Copy', at('a'), at('b')).setOverwrite(true).execute();
  expect([list(at('b')), read(at('b/f')), read(at('outside'))]).toEqual([
    ['f', 'own'],
    'new',
    'old',
  ]);
});

test('a large file is copied whole under a timeout', async () => {
  const content = Buffer.alloc(17 * 2 ** 20, 'abcdefg');
  const at = scratch({ a: content });
  await transfer('io_Copy', at('a'), at('b')).setTimeout(50_000).execute();
  expect(fs.readFileSync(at('b')).equals(content)).toBe(true);
});

test('a move across devices copies with times, then deletes', async () => {
  const at = tree();
  crossDevices();
  await transfer('io_Move', at('src'), at('dst')).execute();
  expectTree(at('dst'));
  expect([fs.readdirSync(at()), fs.statSync(at('dst/run')).mtimeMs]).toEqual([['dst'], 2_000_000]);
});

test('a move across devices that fails keeps the source, and leaves nothing else', async () => {
  const at = tree();
  crossDevices();
  jest.spyOn(fs.promises, 'symlink').mockRejectedValue(systemError('ENOSPC'));
  expect((await failureOf(transfer('io_Move', at('src'), at('dst')))).systemCode).toBe('ENOSPC');
  expectTree(at('src'));
  expect(fs.readdirSync(at())).toEqual(['src']);
});
