import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Timing } from '../harness/measure';

export type CommandTiming = Omit<Timing, 'digest'>;

/** The `zf` command's script. */
export const ZF: string = fileURLToPath(
  new URL('bin/zf.js', import.meta.resolve('@zf/docbuild/package.json')),
);

export function withScratch<T>(work: (dir: string) => T): T {
  const dir = mkdtempSync(path.join(tmpdir(), 'zf-bench-'));
  try {
    return work(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Times a command with all the processes that it starts. It needs GNU time (Debian: time). */
export function timeCommand(
  program: string,
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): CommandTiming {
  return withScratch((dir) => {
    const figures = path.join(dir, 'time');
    const { status, stderr, error } = spawnSync(
      'time',
      ['-o', figures, '-f', '%e %U %S %M', program, ...args],
      {
        ...options,
        encoding: 'utf8',
        stdio: ['ignore', 'ignore', 'pipe'],
        maxBuffer: Infinity,
      },
    );
    if (status !== 0)
      throw new Error(`${program} failed: ${error?.message ?? stderr.slice(-2000)}`);
    const [wall, user, system, kilobytes] = readFileSync(figures, 'utf8').split(' ').map(Number);
    return { wallMs: wall! * 1000, cpuMs: (user! + system!) * 1000, peakRssMb: kilobytes! / 1024 };
  });
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 1)} s`;
}
