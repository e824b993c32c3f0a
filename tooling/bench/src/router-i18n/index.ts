import { compare } from '../harness/measure';
import { printTable, ratio, verdict } from '../harness/table';
import type { Input } from './contenders';
import { LOCALES, ROUTE_COUNT } from './site';

const CALLS = 200_000;
const TARGET = 1.2;
const module = new URL('contenders.ts', import.meta.url);

// The first has much to encode and outgrows the processor's caches. The second has neither cost,
// which leaves the routers' own work bare.
const WORKLOADS: Record<string, Omit<Input, 'calls'>> = {
  'all 10,000': { locales: LOCALES, paths: ROUTE_COUNT * LOCALES.length },
  '100 in ASCII': { locales: ['en', 'es', 'it', 'nl'], paths: 100 },
};

const RACES = [
  { call: 'match', ours: 'zfMatch', peer: 'findMyWay', label: 'find-my-way', hasTarget: true },
  { call: 'match', ours: 'zfMatch', peer: 'findMyWayCompiled', label: 'find-my-way, `compile()`' },
  {
    call: 'assemble',
    ours: 'zfAssemble',
    peer: 'pathToRegexp',
    label: 'path-to-regexp 8',
    hasTarget: true,
  },
];

/** `--quick` runs one round instead of three. */
export function run(flags: string[]): void {
  const rounds = flags.includes('--quick') ? 1 : 3;
  const rows = RACES.flatMap(({ call, ours, peer, label, hasTarget }) =>
    Object.entries(WORKLOADS).map(([workload, visited]) => {
      const input: Input = { ...visited, calls: CALLS };
      const job = { module, input, warmups: 2, runs: 5 };
      const timings = compare(
        { zf: { ...job, name: ours }, other: { ...job, name: peer } },
        rounds,
      );
      const [zf, other] = [timings.zf.cpuMs, timings.other.cpuMs];
      const target = hasTarget ? verdict(`within ${TARGET}x`, zf <= other * TARGET) : 'none';
      return [
        `\`${call}\``,
        workload,
        perCall(zf),
        label,
        perCall(other),
        ratio(zf, other),
        target,
      ];
    }),
  );
  printTable(
    `${ROUTE_COUNT} routes in ${LOCALES.length} locales, CPU time for one call`,
    ['Call', 'Paths', '@zf/router-i18n', 'Peer', "Peer's time", 'Ratio', 'Target'],
    rows,
  );
}

function perCall(milliseconds: number): string {
  return `${Math.round((milliseconds * 1e6) / CALLS)} ns`;
}
