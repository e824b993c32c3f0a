import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { corpusPath } from '@zf/conformance/corpus';
import { timeCommand, type CommandTiming } from './commands';

const DTD = '/usr/share/xml/docbook/schema/dtd/4.5/docbookx.dtd';
const STYLESHEETS = '/usr/share/xml/docbook/stylesheet/docbook-xsl';

/** Merges the English manual as the classic toolchain does, in a copy. Gives the merged file. */
export function mergeManual(scratch: string): { file: string; timing: CommandTiming } {
  const cwd = path.join(scratch, 'en');
  cpSync(corpusPath('manual-zf', 'en'), cwd, { recursive: true });
  const master = readFileSync(path.join(cwd, 'manual.xml.in'), 'utf8');
  writeFileSync(path.join(cwd, 'manual.xml'), master.replace('@DOCBOOK_DTD@', DTD));
  const file = path.join(cwd, 'merged.xml');
  const flags = ['--nonet', '--noent', '--loaddtd', '--xinclude'];
  return {
    file,
    timing: timeCommand('xmllint', [...flags, '--output', file, 'manual.xml'], { cwd }),
  };
}

/** Without the two limits raised, xsltproc stops early. */
export function xsltprocArgs(
  stylesheet: string,
  file: string,
  params: Record<string, number>,
): string[] {
  const settings = Object.entries(params).flatMap(([name, value]) => [
    '--param',
    name,
    String(value),
  ]);
  const limits = ['--maxdepth', '20000', '--maxvars', '200000'];
  return ['--nonet', ...limits, ...settings, path.join(STYLESHEETS, stylesheet), file];
}
