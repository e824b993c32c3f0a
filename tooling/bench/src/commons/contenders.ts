import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Contender, Work } from '../harness/measure';

/** `echo hello`, by itself or piped into `cat`. */
export interface Workload {
  calls: number;
  piped?: boolean;
  timeout?: number;
}

function repeated(calls: number, call: () => Promise<string>): Work {
  return async () => {
    let output = '';
    for (let count = 0; count < calls; count++) output += await call();
    return output;
  };
}

/** The least that a careful program does: it reads both outputs, and waits for the exit codes. */
async function finish(children: ChildProcess[]): Promise<string> {
  let output = '';
  children.at(-1)!.stdout!.on('data', (chunk) => (output += chunk));
  for (const child of children) child.stderr!.resume();
  const endings = await Promise.all(children.map((child) => once(child, 'close')));
  if (endings.some(([code]) => code !== 0)) throw new Error('the command failed');
  return output;
}

export const bare: Contender<Workload> = ({ calls, piped, timeout }) =>
  repeated(calls, () => {
    const echo = spawn('echo', ['hello'], { stdio: ['ignore', 'pipe', 'pipe'], timeout });
    if (!piped) return finish([echo]);
    const cat = spawn('cat', [], { stdio: [echo.stdout, 'pipe', 'pipe'] });
    echo.stdout.destroy();
    return finish([echo, cat]);
  });

export const commons: Contender<Workload> = async ({ calls, piped, timeout }) => {
  const { Commons } = await import('@zf/commons');
  const pattern = piped ? '{echo} | {cat}' : '{echo}';
  return repeated(calls, () => {
    const exec = Commons.factory('exec').setPattern(pattern).setTimeout(timeout);
    return exec.useCommand('echo').addArg('hello').execute();
  });
};

export const execa: Contender<Workload> = async ({ calls, piped, timeout }) => {
  const run = (await import('execa')).execa({ stripFinalNewline: false });
  return repeated(calls, async () => {
    const echo = run('echo', ['hello'], { stdin: 'ignore', timeout });
    return (await (piped ? echo.pipe('cat', { stripFinalNewline: false }) : echo)).stdout;
  });
};
