import { spawnSync } from 'node:child_process';
import { CryptXmlError } from '../../support/error';

/** What git prints. Null if it fails, as it does outside a repository, or is not installed. */
export function tryGit(cwd: string, ...args: string[]): Buffer | null {
  const { status, stdout } = spawnSync('git', args, {
    cwd,
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout : null;
}

export function tryGitLine(cwd: string, ...args: string[]): string | undefined {
  return tryGit(cwd, ...args)
    ?.toString()
    .replace(/\r?\n$/, '');
}

export function git(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd,
    maxBuffer: Infinity,
    encoding: 'utf8',
  });
  if (status === 0) return stdout.replace(/\r?\n$/, '');
  throw new CryptXmlError(
    'INVALID_ARGUMENT',
    `git ${args[0]} failed: ${error?.message ?? stderr.trim()}`,
  );
}

/** The paths that a git command lists with `-z`. */
export function gitPaths(cwd: string, ...args: string[]): string[] {
  return git(cwd, ...args)
    .split('\0')
    .filter(Boolean);
}
