import fs from 'node:fs';
import { jest } from '@jest/globals';

const sleep = jest.fn(async () => {});
jest.unstable_mockModule('node:timers/promises', () => ({ setTimeout: sleep }));
const { renameFile } = await import('./rename-file');

const { platform: ownPlatform } = process;
const setPlatform = (value) => Object.defineProperty(process, 'platform', { value });

/** Makes the first renames on `platform` fail, as while a scanner has the file open. */
function busyFor(attempts, code, platform = 'win32') {
  setPlatform(platform);
  return jest.spyOn(fs.promises, 'rename').mockImplementation(async () => {
    if (attempts-- > 0) throw Object.assign(new Error('busy'), { code });
  });
}
afterEach(() => {
  setPlatform(ownPlatform);
  jest.restoreAllMocks();
  sleep.mockClear();
});

test.each(['EPERM', 'EBUSY'])('on Windows, %s is tried again', async (code) => {
  const rename = busyFor(3, code);
  await renameFile('a', 'b');
  expect(rename).toHaveBeenCalledTimes(4);
});

test('it gives up after ten seconds', async () => {
  busyFor(Infinity, 'EPERM');
  await expect(renameFile('a', 'b')).rejects.toMatchObject({ code: 'EPERM' });
  expect(sleep.mock.calls.reduce((sum, [pause]) => sum + pause, 0) / 1000).toBeCloseTo(10, 0);
});

test.each([
  ['another error', 'ENOENT', 'win32', 'b'],
  ['a folder in the way', 'EPERM', 'win32', '.'],
  ['another system', 'EPERM', 'linux', 'b'],
])('%s fails at once', async (_, code, platform, to) => {
  busyFor(1, code, platform);
  await expect(renameFile('a', to)).rejects.toMatchObject({ code });
});
