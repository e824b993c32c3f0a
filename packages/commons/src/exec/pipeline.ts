import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import type { Readable } from 'node:stream';
import { messageOf } from '@zf/core';
import { CommonsError, systemCodeOf } from '../commons-error';
import { isChunk, readStream, type Content } from '../content/content';
import { isFolder } from '../io/paths';
import { groupGuard } from './groups';
import { killTrees } from './kill-tree';
import { Stage } from './stage';
import type { Argv } from './types';

export type Fail = (error: unknown) => void;

export interface PipelineOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  stdin?: Content;
  signal?: AbortSignal;
  /** Called once every stage has started. `fail` stops them all. */
  onStart?(stdout: Readable, stderr: Readable[], fail: Fail): void;
}

type Spawn = (program: string, args: string[], options: SpawnOptions) => ChildProcess;

/** Runs programs, each reading from the one before, to their end. If it throws, none still runs. */
export async function runPipeline(plan: Argv[], options: PipelineOptions): Promise<Stage[]> {
  const { cwd, env = process.env, stdin, signal } = options;
  const isWindows = process.platform === 'win32';
  // Only Windows needs help: there a .cmd file is not a program.
  const start: Spawn = isWindows ? (await import('cross-spawn')).default : spawn;
  signal?.throwIfAborted();

  // A group of its own costs a child its terminal, so it has one only if it may have to be stopped.
  const detached = signal !== undefined && !isWindows;
  const stages: Stage[] = [];
  const groups: number[] = [];
  const allClosed = (): Promise<unknown> => Promise.all(stages.map(({ closed }) => closed));
  const feeding = stdin === undefined ? undefined : new AbortController();
  let fail!: Fail;
  const failed = new Promise<never>((_, reject) => (fail = reject));
  // Whatever fails after the first failure has been reported is of no interest.
  failed.catch(() => {});
  const onAbort = (): void => fail(signal?.reason);
  signal?.addEventListener('abort', onAbort);

  try {
    for (const argv of plan) {
      const [program, ...args] = argv;
      const previous = stages.at(-1);
      const input = previous?.child.stdout ?? (feeding ? 'pipe' : 'ignore');
      let child: ChildProcess;
      try {
        const stdio = [input, 'pipe', 'pipe'] as SpawnOptions['stdio'];
        child = start(program, args, { cwd, env, detached, stdio, windowsHide: true });
      } catch (error) {
        throw startError(program, cwd, error);
      }
      child.on('error', (error) => fail(startError(program, cwd, error)));
      if (child.pid === undefined) await failed;
      stages.push(new Stage(argv, child));
      previous?.feeds(stages.at(-1)!);
      if (detached) {
        groups.push(child.pid!);
        groupGuard().add(child.pid!);
      }
    }
    const stdout = stages.at(-1)!.child.stdout!;
    const stderr = stages.map(({ child }) => child.stderr!);
    options.onStart?.(stdout, stderr, fail);
    stdout.resume();
    if (feeding) feed(stages[0]!.child, stdin!, feeding.signal).catch(fail);
    await Promise.race([failed, allClosed()]);
    return stages;
  } catch (error) {
    const children = stages.map(({ child }) => child);
    await killTrees(children, groups, allClosed());
    for (const stream of children.flatMap((child) => child.stdio)) stream?.destroy();
    throw withStderr(error, stages);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    feeding?.abort();
    for (const group of groups) groupGuard().delete(group);
  }
}

async function feed(child: ChildProcess, content: Content, signal: AbortSignal): Promise<void> {
  const stdin = child.stdin!;
  // A program is free not to read its input.
  stdin.on('error', () => {});
  const chunks = isChunk(content) ? [content] : readStream('stdin', content, signal);
  for await (const chunk of chunks) {
    if (await new Promise((resolve) => stdin.write(chunk, resolve))) return;
  }
  stdin.end();
}

// Node's error is not kept as the cause: its `spawnargs` would show every argument unhidden.
function startError(program: string, cwd: string | undefined, error: unknown): CommonsError {
  const systemCode = systemCodeOf(error) ?? 'UNKNOWN';
  // The system gives the same code for a missing folder as for a missing program.
  if (cwd !== undefined && !isFolder(cwd)) {
    return new CommonsError('FILE_FAILED', `cwd ${cwd} is not a folder`, { systemCode, path: cwd });
  }
  if (systemCode !== 'ENOENT') {
    const message = `${program} cannot be started (${messageOf(error)})`;
    return new CommonsError('COMMAND_FAILED', message, { systemCode });
  }
  const advice = / -/.test(program)
    ? 'pass its arguments with addArg()'
    : 'install it, or give its path';
  const message = `the program ${program} was not found; ${advice}`;
  return new CommonsError('MISSING_DEPENDENCY', message, { systemCode });
}

function withStderr(error: unknown, stages: Stage[]): unknown {
  const stderr = stages.map(({ stderrTail }) => stderrTail).join('');
  return stderr && error instanceof CommonsError ? Object.assign(error, { stderr }) : error;
}
