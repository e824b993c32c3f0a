import { cpSync } from 'node:fs';
import { commandFolder } from '../../test/command';
import { samplePath } from '../../test/keys';

const { run, at } = commandFolder();
const copy = (folder) => cpSync(samplePath(`../${folder}`), at('.'), { recursive: true });

test('the policy of format 1 is read, and its file matches it', () => {
  copy('policy-v1');
  const { status, stdout, stderr } = run('check --json');
  expect([status, stderr]).toEqual([0, '']);
  const [{ encrypted }] = JSON.parse(stdout);
  expect(encrypted.map(({ recipients }) => recipients.map(({ name }) => name).join())).toEqual([
    'ed25519',
    'ed25519,ecdsa',
  ]);
});

test('the unsaved edit of format 2 is resumed', () => {
  copy('unsaved-v2');
  expect(run('edit --resume app.xml -k bob.key', { env: { EDITOR: ':' } }).status).toBe(0);
  expect(run('get app.xml //a -k bob.key').stdout).toBe('new\n');
});
