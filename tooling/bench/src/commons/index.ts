import { execFileSync } from 'node:child_process';
import { compare, type Job, type Timing } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import type { Workload } from './contenders';

type Cost = Pick<Timing, 'wallMs' | 'cpuMs'>;

const EXEC_TARGET = 1.3;
// Many short runs, so that the best of them is one that nothing else disturbed.
const CALLS = 3;
const RUNS = { warmups: 30, runs: 50 };
const IMPORTS = 15;

const WORKLOADS: Record<string, Workload> = {
  echo: { calls: CALLS },
  'echo, with a timeout': { calls: CALLS, timeout: 60_000 },
  'echo, piped into cat': { calls: CALLS, piped: true },
};

export function run(): void {
  const head = ['Command', 'spawn', '@zf/commons', 'execa', 'Target'];
  printTable('Time of one call', head, Object.entries(WORKLOADS).map(execRow));

  const own: Cost[] = [];
  const peer: Cost[] = [];
  for (let round = 0; round < IMPORTS; round++) {
    own.push(importCost('@zf/commons'));
    peer.push(importCost('execa'));
  }
  const importRow = (title: string, key: keyof Cost): string[] => {
    const best = (costs: Cost[]): number => Math.min(...costs.map((cost) => cost[key]));
    const [ours, theirs] = [best(own), best(peer)];
    const target = verdict('under a third', ours < theirs / 3);
    return [title, ms(ours), ms(theirs), ratio(ours, theirs), target];
  };
  printTable(
    `Import in a new process, best of ${IMPORTS}`,
    ['Measure', '@zf/commons', 'execa', 'Ratio', 'Target'],
    [importRow('clock', 'wallMs'), importRow('CPU time', 'cpuMs')],
  );
}

function execRow([title, input]: [string, Workload]): string[] {
  const module = new URL('contenders.ts', import.meta.url);
  const job = (name: string): Job => ({ module, name, input, ...RUNS });
  const timings = compare({ bare: job('bare'), commons: job('commons'), execa: job('execa') });
  const { bare, commons, execa } = timings;
  const cell = ({ wallMs }: Timing): string =>
    `${ms(wallMs / CALLS)} (${ratio(wallMs, bare.wallMs)})`;
  const target = verdict(`within ${EXEC_TARGET}x`, commons.wallMs <= bare.wallMs * EXEC_TARGET);
  return [title, ms(bare.wallMs / CALLS), cell(commons), cell(execa), target];
}

function importCost(name: string): Cost {
  const source = `
    const [start, cpuBefore] = [performance.now(), process.cpuUsage()];
    await import('${name}');
    const [wallMs, { user, system }] = [performance.now() - start, process.cpuUsage(cpuBefore)];
    console.log(JSON.stringify({ wallMs, cpuMs: (user + system) / 1000 }));`;
  const args = ['--input-type=module', '-e', source];
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname });
  return JSON.parse(output.toString()) as Cost;
}
