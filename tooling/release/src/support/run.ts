import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from './workspace';

export interface RunOptions {
  cwd: string;
  /** Folders to search for programs first. */
  path?: string[];
  input?: string;
}

/** Runs a program as a user's shell would, and gives its output. A failure throws, with both streams. */
export function run(program: string, args: string[], options: RunOptions): string {
  // A package script's environment would carry this workspace's settings into a consumer's install.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_prefix|user_agent|engine_strict))|NODE_PATH$)/i.test(
          name,
        ),
    ),
  );
  const PATH = [...(options.path ?? []), path.join(root, 'node_modules/.bin'), env.PATH].join(
    path.delimiter,
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: options.cwd,
    input: options.input,
    env: { ...env, PATH, NO_COLOR: '1', FORCE_COLOR: undefined },
    encoding: 'utf8',
    timeout: 600_000,
    shell: process.platform === 'win32' && !path.isAbsolute(program),
  });
  if (status !== 0) {
    throw new Error(`${program} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`, {
      cause: error,
    });
  }
  return stdout;
}
