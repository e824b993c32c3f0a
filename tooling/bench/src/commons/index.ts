import { execFileSync } from 'node:child_process';
import type { Timing } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import { median } from './median';
import type { Workload } from './contenders';
import { timeCalls } from './interleave';
import { printScriptSizes } from './script-size';
import { printStreams } from './streams';

type Cost = Pick<Timing, 'wallMs' | 'cpuMs'>;

const EXEC_TARGET = 1.2;
const FULL = { warmups: 60, calls: 600, imports: 21, streams: 5 };
const QUICK = { warmups: 30, calls: 150, imports: 7, streams: 1 };
const PARTS = ['exec', 'import', 'streams', 'script'];

const WORKLOADS: Record<string, Workload> = {
  echo: {},
  'echo, with a timeout': { timeout: 60_000 },
  'echo, piped into cat': { piped: true },
};

export async function run(flags: string[]): Promise<void> {
  const { warmups, calls, imports, streams } = flags.includes('--quick') ? QUICK : FULL;
  // `--exec`, `--import`, `--streams` and `--script` choose parts.
  const chosen = PARTS.filter((part) => flags.includes(`--${part}`));
  const parts = chosen.length > 0 ? chosen : PARTS;
  if (parts.includes('exec')) await printCalls(warmups, calls);
  if (parts.includes('import')) printImports(imports);
  if (parts.includes('streams')) await printStreams(streams);
  if (parts.includes('script')) await printScriptSizes();
}

async function printCalls(warmups: number, calls: number): Promise<void> {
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
