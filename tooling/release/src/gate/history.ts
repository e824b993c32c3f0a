import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { run } from '../support/run';
import { root } from '../support/workspace';

/** Writes the files of a commit into `folder`, exactly as they were committed. */
export function checkOut(commit: string, folder: string, repository: string = root): string {
  try {
    run('git', ['cat-file', '-e', `${commit}^{tree}`], { cwd: repository });
  } catch (cause) {
    throw new Error(
      `The released commit ${commit.slice(0, 7)} is not in the history of ${repository}. ` +
        'Use a full clone, or run `git fetch --unshallow` in a shallow one.',
      { cause },
    );
  }
  mkdirSync(folder, { recursive: true });
  const archive = path.join(folder, 'release.tar');
  run('git', ['-c', 'core.autocrlf=false', 'archive', '-o', archive, commit], { cwd: repository });
  run('tar', ['-xf', 'release.tar'], { cwd: folder });
  return folder;
}
