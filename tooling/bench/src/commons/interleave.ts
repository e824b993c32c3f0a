import { spawn, type ChildProcess } from 'node:child_process';
import path from 'node:path';
import { buildSync } from 'esbuild';
import type { CONTENDERS, Workload } from './contenders';

type Name = keyof typeof CONTENDERS;

// Every order in turn, so that none is always first or always follows the same rival.
const ORDERS: Name[][] = [
  ['bare', 'commons', 'execa'],
  ['commons', 'execa', 'bare'],
  ['execa', 'bare', 'commons'],
  ['bare', 'execa', 'commons'],
  ['execa', 'commons', 'bare'],
  ['commons', 'bare', 'execa'],
];

/**
 * The time of each call. The contenders take turns call by call, so that all meet the same load, and
 * each has a process of its own, so that it pays for its own heap and garbage.
 */
export async function timeCalls(
  workload: Workload,
  warmups: number,
  calls: number,
): Promise<Record<Name, number[]>> {
  const source = callerSource();
  const start = (name: Name): ChildProcess =>
    spawn(process.execPath, ['--input-type=module', '-e', source, name, JSON.stringify(workload)], {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
  const callers = { bare: start('bare'), commons: start('commons'), execa: start('execa') };
  const times: Record<Name, number[]> = { bare: [], commons: [], execa: [] };
  try {
    await Promise.all(Object.values(callers).map(answerOf));
    for (let round = 0; round < warmups + calls; round++) {
      for (const name of ORDERS[round % ORDERS.length]!) {
        callers[name].send('call');
        const time = (await answerOf(callers[name])) as number;
        if (round >= warmups) times[name].push(time);
      }
    }
    return times;
  } finally {
    for (const caller of Object.values(callers)) caller.kill();
  }
}

// A TypeScript loader would enlarge each process, slow every fork, and so flatter the ratios.
function callerSource(): string {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(import.meta.dirname, 'caller.ts')],
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return outputFiles[0]!.text;
}

function answerOf(caller: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error('a contender ended before it answered'));
    caller.once('exit', onExit).once('message', (answer) => {
      caller.off('exit', onExit);
      resolve(answer);
    });
  });
}
