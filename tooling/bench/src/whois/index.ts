import { fork } from 'node:child_process';
import { once } from 'node:events';
import { compare, measure, type Job } from '../harness/measure';
import { ms, printTable } from '../harness/table';
import { printAccuracy } from './accuracy';
import type { Input } from './contenders';

const module = new URL('contenders.ts', import.meta.url);

/**
 * `--accuracy` prints that table alone. `--quick` does half the lookups, which still fills the cache
 * before memory is first measured.
 */
export async function run(flags: string[]): Promise<void> {
  await printAccuracy();
  if (flags.includes('--accuracy')) return;
  const scale = flags.includes('--quick') ? 0.5 : 1;
  const server = fork(new URL('server.ts', import.meta.url));
  try {
    const [port] = (await once(server, 'message')) as [number];
    printThroughput({ port, count: 10_000 * scale });
    printMemory({ port, count: 100_000 * scale, hasCache: true });
  } finally {
    server.kill();
  }
}

function printThroughput(input: Input): void {
  const job = (name: string, variant?: Partial<Input>): Job => ({
    module,
    name,
    input: { ...input, ...variant },
    warmups: 1,
    runs: 2,
  });
  const timings = compare({
    'bare sockets': job('bareSockets'),
    'bare sockets, closed at once': job('bareSockets', { closesAtOnce: true }),
    '@zf/whois': job('zfWhois', { hasCache: true }),
    '@zf/whois, no cache': job('zfWhois'),
  });
  const bare = timings['bare sockets'];
  printTable(
    `${input.count} lookups of 3 kB replies, half of them records, 16 at once`,
    ['Client', 'Time', 'CPU time', 'Lookups a second', 'Throughput'],
    Object.entries(timings).map(([label, timing]) => {
      const share = bare.wallMs / timing.wallMs;
      return [
        label,
        ms(timing.wallMs),
        ms(timing.cpuMs),
        Math.round((input.count / timing.wallMs) * 1000),
        `${Math.round(share * 100)}%`,
      ];
    }),
  );
}

function printMemory(input: Input): void {
  const heap = measure({ module, name: 'heapProfile', input, warmups: 0, runs: 1 })
    .digest as number[];
  printTable(
    'Live memory during one stream, with the built-in cache',
    heap.map((_, index) => `After ${((index + 1) * input.count) / 5}`),
    [heap.map((size) => `${size.toFixed(1)} MB`)],
  );
}
