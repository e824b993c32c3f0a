import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusPath } from '@zf/conformance/corpus';
import { printTable, ratio, verdict } from '../harness/table';
import { mergeManual, xsltprocArgs } from './classic';
import { seconds, timeCommand, withScratch, ZF, type CommandTiming } from './commands';
import { writeRefentries } from './refentries';

const TIMES = 10;
const RUNS = 5;
const REFENTRIES = 12_000;
const HEAD = ['Build', 'CPU', 'Clock', 'Memory', 'Target'];

/** The English manual to HTML: cold, with the cache and in a builder. Then two larger books. */
export function runHtml(flags: string[]): void {
  const { cold, unchanged, edited } = withScratch(timeNewProcesses);
  const classic = flags.includes('--classic') ? withScratch(classicBuild) : undefined;
  const rebuild = withScratch(timeRebuild);
  const large = withScratch((dir) => timeBuild(['--master', writeLargeManual(dir)], dir));
  const many = withScratch((dir) => timeBuild(['--master', writeRefentries(dir, REFENTRIES)], dir));
  const share = ({ cpuMs }: CommandTiming, most: number): string =>
    verdict(`${most}x cold's CPU (${ratio(cpuMs, cold.cpuMs)})`, cpuMs <= most * cold.cpuMs);
  const slower = (name: string, theirs: number, ours: number, least: number): string =>
    verdict(`${least}x cold's ${name} (${ratio(theirs, ours)})`, theirs >= least * ours);
  const rows = [
    row('`zf build manual`, cold', cold, verdict('under 500 MB', cold.peakRssMb < 500)),
    row('A new `zf build`, nothing changed', unchanged, share(unchanged, 0.15)),
    row('A new `zf build`, after one edit', edited, share(edited, 0.5)),
    row('A running builder, after one edit', rebuild, ratio(rebuild.cpuMs, cold.cpuMs)),
    row('Ten times the manual, cold', large, share(large, TIMES)),
    row('12,000 refentries, cold', many, verdict('under 600 MB', many.peakRssMb < 600)),
  ];
  if (classic) {
    const cpu = slower('CPU', classic.cpuMs, cold.cpuMs, 35);
    const clock = slower('clock', classic.wallMs, cold.wallMs, 55);
    rows.push(row('xmllint and xsltproc', classic, `${cpu}; ${clock}`));
  }
  printTable('The English manual to HTML', HEAD, rows);
  if (!classic) console.log('\nAdd --classic to compare with xsltproc.');
}

function row(name: string, { cpuMs, wallMs, peakRssMb }: CommandTiming, target: string): string[] {
  return [name, seconds(cpuMs), seconds(wallMs), `${peakRssMb.toFixed(0)} MB`, target];
}

function timeBuild(where: string[], dir: string): CommandTiming {
  return timeCommand(process.execPath, [ZF, 'build', ...where, '--out', path.join(dir, 'out')]);
}

/** The medians of some rounds: into an empty folder, again, and after an edit to another file. */
function timeNewProcesses(dir: string): Record<'cold' | 'unchanged' | 'edited', CommandTiming> {
  fs.cpSync(corpusPath('manual-zf', 'en'), path.join(dir, 'en'), { recursive: true });
  const folder = path.join(dir, 'en', 'module_specs');
  const names = fs.readdirSync(folder).filter((name) => /^Zend_Db_.*\.xml$/.test(name));
  const build = (): CommandTiming => timeBuild(['--root', dir], dir);
  const rounds = names.slice(0, RUNS).map((name) => {
    fs.rmSync(path.join(dir, 'out'), { recursive: true, force: true });
    const [cold, unchanged] = [build(), build()];
    const file = path.join(folder, name);
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('<para>', '<para>Edited. '));
    return { cold, unchanged, edited: build() };
  });
  const median = (kind: 'cold' | 'unchanged' | 'edited'): CommandTiming => {
    const of = (figure: keyof CommandTiming): number =>
      rounds.map((round) => round[kind][figure]).sort((a, b) => a - b)[RUNS >> 1] ?? NaN;
    return { cpuMs: of('cpuMs'), wallMs: of('wallMs'), peakRssMb: of('peakRssMb') };
  };
  return { cold: median('cold'), unchanged: median('unchanged'), edited: median('edited') };
}

function timeRebuild(dir: string): CommandTiming {
  fs.cpSync(corpusPath('manual-zf', 'en'), path.join(dir, 'en'), { recursive: true });
  const script = fileURLToPath(new URL('rebuild.ts', import.meta.url));
  const args = ['--import', import.meta.resolve('tsx'), script, dir];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as CommandTiming;
}

/** A set of ten copies, whose ids and listings all differ so that no work can be shared. */
function writeLargeManual(dir: string): string {
  const includes = Array.from({ length: TIMES }, (_, copy) => {
    const folder = path.join(dir, `copy-${copy}`, 'en');
    fs.cpSync(corpusPath('manual-zf', 'en'), folder, { recursive: true });
    for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      if (!/\.xml(\.in)?$/.test(name)) continue;
      const text = fs
        .readFileSync(path.join(folder, name), 'utf8')
        .replace(/\b(id|linkend)="(?=[\w.-]+")/g, `$&c${copy}.`)
        .replaceAll(']]></programlisting>', `// ${copy}$&`);
      fs.writeFileSync(path.join(folder, name), text);
    }
    return `<xi:include href="copy-${copy}/en/manual.xml.in"/>`;
  });
  const master = path.join(dir, 'set.xml');
  fs.writeFileSync(
    master,
    `<set xmlns:xi="http://www.w3.org/2001/XInclude"><title>Ten</title>${includes.join('')}</set>`,
  );
  return master;
}

function classicBuild(scratch: string): CommandTiming {
  const { file, timing } = mergeManual(scratch);
  const cwd = path.join(scratch, 'html');
  fs.mkdirSync(cwd);
  const params = {
    'chunk.fast': 1,
    'use.id.as.filename': 1,
    'section.autolabel': 1,
    'toc.section.depth': 4,
  };
  const transform = timeCommand('xsltproc', xsltprocArgs('html/chunk.xsl', file, params), {
    cwd,
  });
  return {
    cpuMs: timing.cpuMs + transform.cpuMs,
    wallMs: timing.wallMs + transform.wallMs,
    peakRssMb: Math.max(timing.peakRssMb, transform.peakRssMb),
  };
}
