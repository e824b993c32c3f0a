import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { corpusPath } from '@zf/conformance/corpus';
import { printTable, ratio, verdict } from '../harness/table';
import { mergeManual, xsltprocArgs } from './classic';
import { seconds, timeCommand, withScratch, ZF, type CommandTiming } from './commands';

const TIMES = 10;
const HEAD = ['Build', 'CPU', 'Clock', 'Memory', 'Target'];

/** The English manual to HTML: cold, after one edit, and at ten times its size. */
export function runHtml(flags: string[]): void {
  const cold = coldBuild(['--root', corpusPath('manual-zf')], 3);
  const rebuild = withScratch(timeRebuild);
  const large = withScratch((dir) => coldBuild(['--master', writeLargeManual(dir)], 1));
  const rows = [
    row('`zf build manual`, cold', cold, verdict('under 500 MB', cold.peakRssMb < 500)),
    row(
      'Rebuild after one edit',
      rebuild,
      verdict(
        `a tenth of cold (${ratio(rebuild.cpuMs, cold.cpuMs)})`,
        rebuild.cpuMs <= cold.cpuMs / 10,
      ),
    ),
    row(
      'Ten times the manual, cold',
      large,
      verdict(`linear (${ratio(large.cpuMs, cold.cpuMs)})`, large.cpuMs <= TIMES * cold.cpuMs),
    ),
  ];
  if (flags.includes('--classic')) {
    const classic = withScratch(classicBuild);
    const target = `100x slower (${ratio(classic.cpuMs, cold.cpuMs)})`;
    rows.push(
      row('xmllint and xsltproc', classic, verdict(target, classic.cpuMs >= 100 * cold.cpuMs)),
    );
  }
  printTable('The English manual to HTML', HEAD, rows);
  if (!flags.includes('--classic')) console.log('\nAdd --classic to compare with xsltproc.');
}

function row(name: string, { cpuMs, wallMs, peakRssMb }: CommandTiming, target: string): string[] {
  return [name, seconds(cpuMs), seconds(wallMs), `${peakRssMb.toFixed(0)} MB`, target];
}

/** The cheapest of some runs, each a new process with an empty output folder. */
function coldBuild(where: string[], runs: number): CommandTiming {
  const timings = Array.from({ length: runs }, () =>
    withScratch((out) =>
      timeCommand(process.execPath, [ZF, 'build', 'manual', ...where, '--out', out]),
    ),
  );
  return timings.sort((a, b) => a.cpuMs - b.cpuMs)[0]!;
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
  const transform = timeCommand('xsltproc', xsltprocArgs('htmlhelp/htmlhelp.xsl', file, params), {
    cwd,
  });
  return {
    cpuMs: timing.cpuMs + transform.cpuMs,
    wallMs: timing.wallMs + transform.wallMs,
    peakRssMb: Math.max(timing.peakRssMb, transform.peakRssMb),
  };
}
