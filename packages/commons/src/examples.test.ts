import { createRequire } from 'node:module';
import { PACKAGE, scratch } from '../test/support';
import { Commons } from './index';

const { resolve } = createRequire(import.meta.url);
const node = (args) =>
  Commons.command`${process.execPath} ${args}`
    .setCwd(PACKAGE)
    .setEnv({ RECORD: undefined, FORCE_COLOR: undefined, TMPDIR: scratch()() });

test("the deploy script's tests pass under node:test", async () => {
  const report = await node(['--test', '--test-reporter=tap', 'examples/deploy.test.js']).execute();
  expect(report).toMatch(/^# pass 6$/m);
});

test("the deploy script's tests pass under jest", async () => {
  const config = JSON.stringify({
    transform: {},
    roots: ['examples'],
    testTimeout: 60_000,
    cacheDirectory: scratch()(),
  });
  const jest = node([
    '--experimental-vm-modules',
    resolve('jest/bin/jest'),
    '-i',
    '--config',
    config,
  ]);
  expect(await jest.setReturnSubject('stderr').execute()).toMatch(/6 passed, 6 total/);
}, 180_000);
