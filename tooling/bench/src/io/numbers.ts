import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { compare, measure, type Job, type Timing } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import { COUNT, makeNoise } from './workloads';

const PEERS = ['iobuffer', 'smart-buffer', 'kaitai', 'bit-buffer', 'strtok3'] as const;
type Peer = (typeof PEERS)[number];

interface Row {
  title: string;
  /** The export that each contender's module has for this row. */
  name: string;
  input?: object;
  /** The peers that can do this at all. */
  peers: readonly Peer[];
  /** The most that @zf/io may take, as a multiple of the hand-written code. */
  target?: number;
}

// strtok3 makes a system call for each number, so it reads this share, and its time is scaled up.
const FILE_SAMPLE = 1 / 20;

const WRITERS = PEERS.filter((peer) => peer !== 'kaitai');
const GROWERS = WRITERS.filter((peer) => peer !== 'bit-buffer');

function rowsFor(file: string): Row[] {
  const read = { name: 'readRecords', peers: PEERS };
  const write = { name: 'writeRecords', peers: WRITERS };
  return [
    { ...read, title: 'read records', input: {}, target: 1.6 },
    { ...write, title: 'write records', input: {}, target: 2 },
    { ...write, title: 'write, growing', input: { grow: true }, peers: GROWERS },
    { title: 'read 13-bit fields', name: 'readFields', peers: ['kaitai', 'bit-buffer'], target: 2 },
    { title: 'write 13-bit fields', name: 'writeFields', peers: ['bit-buffer'], target: 2 },
    { title: 'u32s from a file', name: 'readFile', input: { file }, peers: PEERS, target: 3 },
    { title: 'construct a reader', name: 'construct', peers: [] },
  ];
}

export function printNumbers(flags: string[]): void {
  const folder = mkdtempSync(path.join(tmpdir(), 'zf-bench-'));
  try {
    const file = path.join(folder, 'numbers.bin');
    writeFileSync(file, makeNoise(COUNT * 4));
    printTable(
      `${COUNT.toLocaleString('en')} of each, as a multiple of the time of hand-written DataView code`,
      ['Work', 'DataView', '@zf/io', ...PEERS, 'Target', 'Ahead of peers'],
      rowsFor(file).map((row) => timeRow(row, flags)),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function timeRow({ title, name, input, peers, target }: Row, flags: string[]): string[] {
  const time = (timing: Timing): number => (flags.includes('--cpu') ? timing.cpuMs : timing.wallMs);
  const job = (contender: string): Job => ({
    module: new URL(`contenders/${contender}.ts`, import.meta.url),
    name,
    input,
  });
  const entered = flags.includes('--no-peers') ? [] : peers;
  const contenders = ['data-view', 'zf', ...entered.filter((peer) => peer !== 'strtok3')];
  const jobs = Object.fromEntries(contenders.map((label) => [label, job(label)]));
  const timings = compare(jobs, flags.includes('--quick') ? 1 : 3);
  if (entered.includes('strtok3'))
    timings.strtok3 = timeStrtok3(job('strtok3'), timings.zf!.digest);
  const byHand = time(timings['data-view']!);
  const ours = time(timings.zf!);
  const isAhead = entered.every((peer) => ours < time(timings[peer]!));
  return [
    title,
    ms(byHand),
    ratio(ours, byHand),
    ...PEERS.map((peer) => (timings[peer] ? ratio(time(timings[peer]), byHand) : '-')),
    target ? verdict(`${target}x`, ours <= target * byHand) : '-',
    entered.length === 0 ? '-' : isAhead ? 'yes' : 'NO',
  ];
}

// One run takes seconds, which is warm-up enough, and no noise could change its place.
function timeStrtok3(job: Job, digest: unknown): Timing {
  const share = job.name === 'readFile' ? FILE_SAMPLE : 1;
  const input = { ...(job.input as object), count: COUNT * share };
  const timing = measure({ ...job, input, warmups: 0, runs: 1 });
  if (timing.digest !== (share === 1 ? digest : xorOfWords(input.count))) {
    throw new Error(`strtok3 disagrees in ${job.name}`);
  }
  return { ...timing, wallMs: timing.wallMs / share, cpuMs: timing.cpuMs / share };
}

function xorOfWords(count: number): number {
  const bytes = makeNoise(count * 4);
  let sum = 0;
  for (let i = 0; i < count; i++) sum ^= bytes.readUInt32LE(i * 4);
  return sum;
}
