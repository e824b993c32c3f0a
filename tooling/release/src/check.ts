import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { packTarballs } from './support/pack';
import { runScript } from './support/script';
import { root } from './support/workspace';

await runScript(() => {
  const names = process.argv.slice(2);
  packTarballs(names);
  const jest = path.join(root, 'tooling/config/bin/zf-jest.js');
  const flags = ['--verbose', '--runInBand', '--config', 'jest.installed.config.js'];
  // The install from a git URL builds the workspace again, so only the whole check has it.
  if (names.length > 0) flags.push('--testPathIgnorePatterns', 'git-url');
  const { status } = spawnSync(process.execPath, [jest, ...flags], {
    stdio: 'inherit',
    env: { ...process.env, ZF_PACKAGES: names.join(' ') },
  });
  process.exitCode = status ?? 1;
});
