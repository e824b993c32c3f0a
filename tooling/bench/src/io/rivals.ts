import { compare, type Job } from '../harness/measure';
import { ms, printTable, ratio, verdict } from '../harness/table';
import { RECORD_COUNT, type FormatInput } from './formats';
import { TEXT_COUNT } from './texts';

type Entry = Pick<Job, 'name' | 'input'> & { file: string };

function timeAll<Label extends string>(
  entries: Record<Label, Entry>,
  flags: string[],
): Record<Label, number> {
  const jobs = Object.entries<Entry>(entries).map(([label, { file, ...job }]) => [
    label,
    { ...job, warmups: 5, runs: 7, module: new URL(`contenders/${file}.ts`, import.meta.url) },
  ]);
  const timings = compare<string>(Object.fromEntries(jobs), flags.includes('--quick') ? 1 : 3);
  const key = flags.includes('--cpu') ? 'cpuMs' : 'wallMs';
  const times = Object.entries(timings).map(([label, timing]) => [label, timing[key]]);
  return Object.fromEntries(times) as Record<Label, number>;
}

export function printStrings(flags: string[]): void {
  const rows: [title: string, name: string, script?: string][] = [
    ['read, ASCII', 'readStrings', 'ascii'],
    ['read, other scripts', 'readStrings', 'other'],
    ['write, growing, ASCII', 'writeStrings', 'ascii'],
    ['write, growing, other scripts', 'writeStrings', 'other'],
    ['read varints', 'readVarints'],
    ['write varints, growing', 'writeVarints'],
  ];
  printTable(
    `${TEXT_COUNT.toLocaleString('en')} records of a u32 and a string, or five times as many varints`,
    ['Work', 'protobufjs', '@zf/io', 'Ratio', 'Target'],
    rows.map(([title, name, input]) => {
      const { ours, theirs } = timeAll(
        { ours: { file: 'zf', name, input }, theirs: { file: 'protobufjs', name, input } },
        flags,
      );
      return [
        title,
        ms(theirs),
        ms(ours),
        ratio(ours, theirs),
        input ? verdict('1.1x', ours <= 1.1 * theirs) : '-',
      ];
    }),
  );
}

export function printStructs(flags: string[]): void {
  const rows = ['decode', 'encode'].flatMap((name) =>
    (['numbers', 'strings'] as const).map((kind) => structRow(name, { kind }, flags)),
  );
  printTable(
    `${RECORD_COUNT.toLocaleString('en')} records of six shapes`,
    [
      'Work',
      '@zf/io',
      'compiled',
      'restructure',
      'typed-binary',
      'binary-parser',
      'Target',
      'Compiled',
    ],
    rows,
  );
}

function structRow(name: string, input: FormatInput, flags: string[]): string[] {
  const entry = (file: string): Entry => ({ file, name, input });
  const times = timeAll(
    {
      ours: entry('zf-struct'),
      compiled: { ...entry('zf-struct'), input: { ...input, compiles: true } },
      restructure: entry('restructure'),
      typed: entry('typed-binary'),
      // It cannot encode.
      ...(name === 'decode' && { generated: entry('binary-parser') }),
    } as Record<'ours' | 'compiled' | 'restructure' | 'typed' | 'generated', Entry>,
    flags,
  );
  const { ours, compiled, restructure, typed, generated } = times;
  return [
    `${name} ${input.kind}`,
    ...[ours, compiled, restructure, typed].map(ms),
    generated ? ms(generated) : '-',
    verdict('3x faster', 3 * ours <= Math.min(restructure, typed)),
    generated ? verdict('no slower', compiled <= generated) : '-',
  ];
}
