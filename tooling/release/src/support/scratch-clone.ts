import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { run } from './run';
import { root } from './workspace';

/** Makes `folder` a git repository of the work tree as it stands, uncommitted changes included. */
export function scratchClone(folder: string): void {
  const listed = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of listed.split('\0')) {
    const source = path.join(root, file);
    if (file && existsSync(source)) cpSync(source, path.join(folder, file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  for (const command of ['init --initial-branch=main', 'add .', 'commit --message=Snapshot']) {
    run('git', [...settings.flatMap((setting) => ['-c', setting]), ...command.split(' ')], {
      cwd: folder,
    });
  }
}
