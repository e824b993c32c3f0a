import { spawn, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { samplePath } from './keys';

const bin = fileURLToPath(new URL('../bin/zf-crypt-xml.js', import.meta.url));

/**
 * A fresh folder for each test, with the test keys in it, and the built command to run there.
 * A test fails if the command leaves a temporary file behind.
 */
export function commandFolder() {
  let cwd;
  const at = (name) => path.join(cwd, name);
  const options = (env) => ({
    cwd,
    env: {
      PATH: process.env.PATH,
      TMPDIR: at('tmp'),
      HOME: at('home'),
      GIT_CONFIG_NOSYSTEM: '1',
      ...env,
    },
  });

  beforeEach(() => {
    cwd = mkdtempSync(path.join(tmpdir(), 'zf-crypt-xml-test-'));
    mkdirSync(at('tmp'));
    for (const [name, file] of [
      ['alice', 'test-rsa'],
      ['bob', 'test-ec'],
    ]) {
      for (const kind of ['key', 'pub'])
        cpSync(samplePath(`keys/${file}.${kind}`), at(`${name}.${kind}`));
    }
  });
  afterEach(() => {
    const leftOver = readdirSync(at('tmp'));
    rmSync(cwd, { recursive: true, force: true });
    expect(leftOver).toEqual([]);
  });

  return {
    at,
    read: (name) => readFileSync(at(name), 'utf8'),
    write(name, content) {
      mkdirSync(path.dirname(at(name)), { recursive: true });
      writeFileSync(at(name), content);
    },
    git(line, env = {}) {
      const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
      return spawnSync('git', [...identity, ...line.split(' ')], {
        ...options(env),
        encoding: 'utf8',
      });
    },
    start: (line, env = {}) => spawn(process.execPath, [bin, ...line.split(' ')], options(env)),
    run(line, { input = '' as string | Buffer, env = {} } = {}) {
      const args = Array.isArray(line) ? line : line.split(' ');
      const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
        ...options(env),
        input,
      });
      return { status, stdout: stdout.toString(), stderr: stderr.toString() };
    },
  };
}
