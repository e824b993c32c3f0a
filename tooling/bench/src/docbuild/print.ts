import { readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { corpusPath } from '@zf/conformance/corpus';
import { printTable, ratio, verdict } from '../harness/table';
import { mergeManual, xsltprocArgs } from './classic';
import { seconds, timeCommand, withScratch, ZF, type CommandTiming } from './commands';

interface Result extends CommandTiming {
  bytes: number;
}

/** The English manual to PDF and CHM, beside xsltproc with FOP where `--classic` is given. */
export function runPrint(flags: string[]): void {
  const classic = flags.includes('--classic') ? withScratch(classicPdf) : undefined;
  const results = new Map(
    ['pdf', 'pdf-fop', 'chm'].map((format) => [`zf build manual ${format}`, ownBuild(format)]),
  );
  if (classic) results.set('xmllint, xsltproc and FOP', classic);
  printTable(
    'The English manual to PDF and CHM',
    ['Command', 'CPU', 'Clock', 'Memory', 'File'],
    [...results].map(([name, { cpuMs, wallMs, peakRssMb, bytes }]) => [
      name,
      seconds(cpuMs),
      seconds(wallMs),
      `${peakRssMb.toFixed(0)} MB`,
      `${(bytes / 2 ** 20).toFixed(1)} MB`,
    ]),
  );
  const { cpuMs } = results.get('zf build manual pdf')!;
  console.log(
    classic
      ? `\n${verdict(`pdf at least 4x faster than xsltproc with FOP (${ratio(classic.cpuMs, cpuMs)})`, classic.cpuMs >= 4 * cpuMs)}`
      : '\nAdd --classic to compare with xsltproc and FOP.',
  );
}

function ownBuild(format: string): Result {
  return withScratch((out) => {
    const args = [ZF, 'build', 'manual', format, '--root', corpusPath('manual-zf'), '--out', out];
    const timing = timeCommand(process.execPath, args);
    return {
      ...timing,
      bytes: statSync(path.join(out, format === 'chm' ? 'manual.chm' : 'manual.pdf')).size,
    };
  });
}

function classicPdf(scratch: string): Result {
  const { file, timing } = mergeManual(scratch);
  const cwd = path.dirname(file);
  // FOP stops at the two tables whose rows are wider than their `cols`.
  const narrow = /(id="requirements\.(?:extensions|dependencies)\.table-1"[^]*?<tgroup cols=")\d+/g;
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(narrow, (_, lead: string) => `${lead}6`),
  );
  const transform = xsltprocArgs('fo/docbook.xsl', file, {
    'section.autolabel': 1,
    'fop1.extensions': 1,
  });
  const steps = [
    timing,
    timeCommand('xsltproc', ['--output', 'manual.fo', ...transform], { cwd }),
    timeCommand('fop', ['-r', 'manual.fo', 'manual.pdf'], { cwd }),
  ];
  return {
    cpuMs: steps.reduce((sum, { cpuMs }) => sum + cpuMs, 0),
    wallMs: steps.reduce((sum, { wallMs }) => sum + wallMs, 0),
    peakRssMb: Math.max(...steps.map(({ peakRssMb }) => peakRssMb)),
    bytes: statSync(path.join(cwd, 'manual.pdf')).size,
  };
}
