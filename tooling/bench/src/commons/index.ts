import { execFileSync } from 'node:child_process';
import type { Timing } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import type { Workload } from './contenders';
import { timeCalls } from './interleave';

type Cost = Pick<Timing, 'wallMs' | 'cpuMs'>;

const EXEC_TARGET = 1.3;
const FULL = { warmups: 60, calls: 600, imports: 21 };
const QUICK = { warmups: 30, calls: 150, imports: 7 };

const WORKLOADS: Record<string, Workload> = {
  echo: {},
  'echo, with a timeout': { timeout: 60_000 },
  'echo, piped into cat': { piped: true },
};

export async function run(flags: string[]): Promise<void> {
  const { warmups, calls, imports } = flags.includes('--quick') ? QUICK : FULL;
  const rows: string[][] = [];
  for (const [title, workload] of Object.entries(WORKLOADS)) {
    const times = await timeCalls(workload, warmups, calls);
    const bare = median(times.bare);
    const [commons, execa] = [median(times.commons), median(times.execa)];
    const cell = (time: number): string => `${ms(time)} (${ratio(time, bare)})`;
    const target = verdict(`within ${EXEC_TARGET}x`, commons <= bare * EXEC_TARGET);
    rows.push([title, ms(bare), cell(commons), cell(execa), target]);
  }
  const head = ['Command', 'spawn', '@zf/commons', 'execa', 'Target'];
  printTable(`Time of one call, median of ${calls}`, head, rows);
  printImports(imports);
}

function printImports(rounds: number): void {
  const own: Cost[] = [];
  const peer: Cost[] = [];
  for (let round = 0; round < rounds; round++) {
    own.push(importCost('@zf/commons'));
    peer.push(importCost('execa'));
  }
  const row = (title: string, key: keyof Cost): string[] => {
    const typical = (costs: Cost[]): number => median(costs.map((cost) => cost[key]));
    const [ours, theirs] = [typical(own), typical(peer)];
    const target = verdict('under a third', ours < theirs / 3);
    return [title, ms(ours), ms(theirs), ratio(ours, theirs), target];
  };
  printTable(
    `Import in a new process, median of ${rounds}`,
    ['Measure', '@zf/commons', 'execa', 'Ratio', 'Target'],
    [row('clock', 'wallMs'), row('CPU time', 'cpuMs')],
  );
}

function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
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
