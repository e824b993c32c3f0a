import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { DocbuildError } from '../../support/errors/docbuild-error';
import { recordUnknownInput } from '../../support/inputs/record';

// Git sets these for a hook, and they would point every folder at the hook's repository.
const HOOK_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR)$/;

export function startGit(cwd: string, args: string[]): ChildProcessWithoutNullStreams {
  recordUnknownInput();
  const env = Object.entries(process.env).filter(([name]) => !HOOK_VARIABLES.test(name));
  const child = spawn('git', ['--literal-pathspecs', ...args], {
    cwd,
    env: { ...Object.fromEntries(env), GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' },
    windowsHide: true,
  });
  // Git's own failure says more than the broken pipe that follows it.
  child.stdin.on('error', () => {});
  return child;
}

/** Settles when git ends, and fails with what git said. */
export function gitEnded(child: ChildProcessWithoutNullStreams): Promise<void> {
  let complaint = '';
  child.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
  return new Promise((resolve, reject) => {
    child.on('error', (cause) =>
      reject(new DocbuildError('MISSING_DEPENDENCY', 'git is not installed', { cause })),
    );
    child.on('close', (code) => {
      if (code === 0) return resolve();
      const [firstLine] = complaint.trim().split('\n');
      reject(new DocbuildError('COMMAND_FAILED', `git ${child.spawnargs[2]} failed: ${firstLine}`));
    });
  });
}

/** Runs a plumbing command, whose output no user's settings change. */
export async function runGit(cwd: string, args: string[], input: string[] = []): Promise<string> {
  const child = startGit(cwd, args);
  const chunks: Buffer[] = [];
  child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
  child.stdin.end(input.map((line) => `${line}\n`).join(''));
  await gitEnded(child);
  return Buffer.concat(chunks).toString();
}
