import { printBundleSize } from '../harness/bundle-size';
import { compare } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import { LOOKUPS } from './contenders';

const module = new URL('contenders.ts', import.meta.url);

export function run(): void {
  const rows = [10, 1000].map((input) => {
    const { map, ours } = compare({
      map: { module, name: 'map', input },
      ours: { module, name: 'registry', input },
    });
    const target = verdict('2x', ours.cpuMs <= 2 * map.cpuMs);
    return [input, ms(map.cpuMs), ms(ours.cpuMs), ratio(ours.cpuMs, map.cpuMs), target];
  });
  const head = ['Keys', 'Map.get', 'Registry.get', 'Ratio', 'Target'];
  printTable(`${LOOKUPS.toLocaleString('en')} lookups, CPU time`, head, rows);
  printBundleSize('@zf/registry', 3000);
}
