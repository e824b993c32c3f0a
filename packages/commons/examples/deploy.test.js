// Runs under `node --test` and under jest. With RECORD=1, the first test runs for real and records itself.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { Commons } from '@zf/commons';
import { deploy } from './deploy.js';
import { machine, releaseServer } from './staging.js';

const test = globalThis.test ?? (await import('node:test')).test;
const SETTINGS = { api: 'https://example.org/', token: 'test-token', log() {} };
const versionAt = (root) => fs.readlinkSync(`${root}/current`).split('/').at(-1);

/** Runs a test in which the server and every program are faked, and succeed. */
const withFakes = (body) => () =>
  Commons.scope(() => {
    const sha256 = createHash('sha256').update('archive').digest('hex');
    const http = Commons.mock('http').responds({ body: 'archive' });
    http.when({ url: /latest$/ }).responds({ json: { version: '2', file: 'app-2.tgz', sha256 } });
    const exec = Commons.mock('exec').responds();
    exec
      .when({ command: 'node server.js --trial' })
      .responds({ stdout: 'listening\n', keepRunning: true });
    return body({ root: machine(), http, exec });
  });

test('deploys as it did when it was recorded', async () => {
  const { RECORD } = process.env;
  const [root, lines] = [machine(), []];
  const api = RECORD ? `http://${(await releaseServer()).host}/` : SETTINGS.api;
  await Commons[RECORD ? 'record' : 'replay'](
    new URL('deploy.recording.json', import.meta.url),
    () => deploy({ ...SETTINGS, root, api, log: (line) => lines.push(line) }),
    { placeholders: { root, api } },
  );
  assert.deepEqual([versionAt(root), lines], ['2', ['added the column total']]);
  assert.ok(fs.existsSync(`${root}/current/app.json`) && !fs.existsSync(`${root}/current/app.bak`));
});

test(
  'a failed tar keeps the last backup, and uploads nothing',
  withFakes(async ({ root, http, exec }) => {
    exec
      .when({ program: 'tar' })
      .responds({ stdout: 'half', stderr: 'No space left', exitCode: 2 });
    await assert.rejects(deploy({ ...SETTINGS, root }), /No space left/);
    assert.equal(fs.readFileSync(`${root}/backup.tgz`, 'utf8'), 'last good');
    http.assertNotCalled({ method: 'PUT' });
  }),
);

test(
  'a busy server is tried again',
  withFakes(async ({ root, http }) => {
    const upload = http.when({ method: 'PUT' }).responds({ status: 503 }, { status: 201 });
    await deploy({ ...SETTINGS, root });
    assert.deepEqual([upload.received.length, versionAt(root)], [2, '2']);
  }),
);

test(
  'a damaged archive is not unpacked',
  withFakes(async ({ root, http, exec }) => {
    http.when({ url: /\.tgz$/ }).responds({ body: 'damaged' });
    await assert.rejects(deploy({ ...SETTINGS, root }), { code: 'CHECKSUM_MISMATCH' });
    exec.assertNotCalled({ command: 'tar -xzf' });
  }),
);

test(
  'a release that does not start is not switched to',
  withFakes(async ({ root, exec }) => {
    exec.when({ command: /--trial/ }).responds({ stderr: 'SyntaxError', exitCode: 1 });
    await assert.rejects(deploy({ ...SETTINGS, root }), /SyntaxError/);
    assert.equal(versionAt(root), '1');
  }),
);

test(
  'a dry run lists the switch, and does not make it',
  withFakes(async ({ root }) => {
    const { changes } = await Commons.dryRun(() => deploy({ ...SETTINGS, root }));
    assert.ok(
      changes.some(({ name, target }) => name === 'io_Symlink' && target === `${root}/current`),
    );
    assert.deepEqual([versionAt(root), ...fs.readdirSync(`${root}/releases`)], ['1', '1']);
  }),
);
