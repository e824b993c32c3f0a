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
  const url = `git+${pathToFileURL(repository)}`;
  const commit = run('git', ['rev-parse', 'HEAD'], { cwd: repository }).trim();
  const names = ['core', 'io'];
  // pnpm allows the build of a git dependency by its exact commit, not by its name.
  const allowed = names.map(
    (name) => `--allow-build=@zf/${name}@${url}#${commit}&path:packages/${name}`,
  );
  run('pnpm', ['add', ...allowed, ...names.map((name) => `${url}#path:packages/${name}`)], {
    cwd: project,
  });
  expect(runJob('io', project, 'esm')).toEqual(RESULTS.io);
  expect(runJob('io', project, 'cjs')).toEqual(RESULTS.io);
});
