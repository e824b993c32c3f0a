import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createProgress } from './progress';

test.each([
  ['', 0, /^$/],
  ["throw new ZfError('BROKEN', 'line 3: \\x1b[2J')", 1, /^tool: line 3: \\x1b\[2J\n$/],
  ["throw new ZfError('INVALID_OPTION', 'no such format')", 2, /^tool: no such format\n$/],
  ["readFileSync('missing.xml')", 1, /^tool: ENOENT.*'missing.xml'\n$/],
  ["throw { code: 'commander.unknownOption', exitCode: 1 }", 2, /^$/],
  ["throw { code: 'commander.version', exitCode: 0 }", 0, /^$/],
  ['null.bug', 1, /TypeError.*\n +at /],
])('a command that does `%s` exits %i', (action, status, stderr) => {
  const program = `
    import { readFileSync } from 'node:fs';
    import { ZfError } from '@zf/core';
    import { runCommand } from '@zf/core/node';
    await runCommand({ commands: [], name: () => 'tool', exitOverride() {}, async parseAsync() { ${action} } });`;
  const result = spawnSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
});

test.each([
  [true, ['\r\x1b[Kone two t', '\r\x1b[K']],
  [false, []],
])('progress with isTTY %s', (isTTY, expected) => {
  process.env.TERM = 'xterm';
  const written = [];
  const progress = createProgress({ isTTY, columns: 10, write: (text) => written.push(text) });
  progress.update('one\ntwo three');
  progress.clear();
  expect(written).toEqual(expected);
});
