import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { emptyProject, runJob } from '../support/consumer';
import { run } from '../support/run';
import { scratchClone } from '../support/scratch-clone';
import { RESULTS } from './results';

const scratch = mkdtempSync(path.join(tmpdir(), 'zf-git-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('pnpm installs a package from a git URL with #path:', () => {
  const repository = path.join(scratch, 'zf');
  scratchClone(repository);
  const project = emptyProject(path.join(scratch, 'project'));
  const names = ['core', 'io'];
  const allowed = names.map((name) => `--allow-build=@zf/${name}`);
  const urls = names.map((name) => `git+${pathToFileURL(repository)}#path:packages/${name}`);
  run('pnpm', ['add', ...allowed, ...urls], { cwd: project });
  expect(runJob('io', project, 'esm')).toEqual(RESULTS.io);
  expect(runJob('io', project, 'cjs')).toEqual(RESULTS.io);
});
