import { spawn, type SpawnOptions } from 'node:child_process';
import { constants } from 'node:os';
import { CryptXmlError } from '../error';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Runs `work` with the signals that would end this process going to `handle` instead. */
export async function trappingSignals<Result>(
  handle: (signal: NodeJS.Signals) => void,
  work: () => Promise<Result>,
): Promise<Result> {
  for (const signal of SIGNALS) process.on(signal, handle);
  try {
    return await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, handle);
  }
}

/** Runs a program on this terminal, passing signals on. Gives its exit status as a shell would. */
export function runChild(program: string, args: string[], options: SpawnOptions): Promise<number> {
  const child = spawn(program, args, { ...options, stdio: 'inherit' });
  const exit = new Promise<number>((resolve, reject) => {
    child.on('exit', (code, signal) => resolve(code ?? 128 + constants.signals[signal!]));
    child.on('error', ({ code }: NodeJS.ErrnoException) => {
      reject(new CryptXmlError('INVALID_ARGUMENT', `${program} cannot be started (${code})`));
    });
  });
  return trappingSignals(
    (signal) => {
      // A terminal sends its Ctrl-C to the child as well, which should not get two.
      if (signal !== 'SIGINT' || !process.stdin.isTTY) child.kill(signal);
    },
    () => exit,
  );
}
