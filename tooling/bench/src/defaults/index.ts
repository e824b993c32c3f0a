import { printBundleSize } from '../harness/bundle-size';
import { compare } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import { DATA, MERGES } from './contenders';

const module = new URL('contenders.ts', import.meta.url);

export function run(): void {
  const rows = Object.entries(DATA).map(([shape, input]) => {
    const { defu, ours } = compare({
      defu: { module, name: 'viaDefu', input },
      ours: { module, name: 'viaResolve', input },
    });
    const target = verdict('1x', ours.cpuMs <= defu.cpuMs);
    return [shape, ms(defu.cpuMs), ms(ours.cpuMs), ratio(ours.cpuMs, defu.cpuMs), target];
  });
  const head = ['Options', 'defu', 'Defaults.resolve', 'Ratio', 'Target'];
  printTable(`${MERGES.toLocaleString('en')} merges of four layers, CPU time`, head, rows);
  printBundleSize('@zf/defaults', 3000);
}
