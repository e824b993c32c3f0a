import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';

/** `echo hello`, by itself or piped into `cat`. */
export interface Workload {
  piped?: boolean;
  timeout?: number;
}

/** Does the set-up, which is not timed, and gives the call to time. */
type Contender = (workload: Workload) => Call | Promise<Call>;
type Call = () => Promise<string>;

/** The least that a careful program does: it reads both outputs, and waits for the exit codes. */
async function finish(children: ChildProcess[]): Promise<string> {
  let output = '';
  children.at(-1)!.stdout!.on('data', (chunk) => (output += chunk));
  for (const child of children) child.stderr!.resume();
  const endings = await Promise.all(children.map((child) => once(child, 'close')));
  if (endings.some(([code]) => code !== 0)) throw new Error('the command failed');
  return output;
}

const bare: Contender =
  ({ piped, timeout }) =>
  () => {
    const echo = spawn('echo', ['hello'], { stdio: ['ignore', 'pipe', 'pipe'], timeout });
    if (!piped) return finish([echo]);
    const cat = spawn('cat', [], { stdio: [echo.stdout, 'pipe', 'pipe'] });
    echo.stdout.destroy();
    return finish([echo, cat]);
  };

const commons: Contender = async ({ piped, timeout }) => {
  const { Commons } = await import('@zf/commons');
  const pattern = piped ? '{echo} | {cat}' : '{echo}';
  return () => {
    const exec = Commons.factory('exec').setPattern(pattern).setTimeout(timeout);
    return exec.useCommand('echo').addArg('hello').execute();
  };
};

const execa: Contender = async ({ piped, timeout }) => {
  const run = (await import('execa')).execa({ stripFinalNewline: false });
  return async () => {
    const echo = run('echo', ['hello'], { stdin: 'ignore', timeout });
    return (await (piped ? echo.pipe('cat', { stripFinalNewline: false }) : echo)).stdout;
  };
};

export const CONTENDERS = { bare, commons, execa };
