import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { corpusPath } from '@zf/conformance/corpus';
import { printTable, ratio, verdict } from '../harness/table';
import { seconds, timeCommand, withScratch, ZF } from './commands';

const STYLESHEETS = '/usr/share/xml/docbook/stylesheet';

/** A folder of man pages in one run, beside xsltproc run on each page, as a Makefile does. */
export function runMan(): void {
  const results = [
    compare('manual-shadow', 'docbook-xsl'),
    // Its pages are DocBook 5.
    compare('manual-pam', 'docbook-xsl-ns'),
  ];
  printTable(
    'Man pages, in CPU time',
    ['Manual', 'Pages', 'zf build man', 'xsltproc on each page', 'Ratio'],
    results.map(({ corpus, pages, own, classic }) => [
      corpus,
      String(pages),
      seconds(own),
      seconds(classic),
      ratio(classic, own),
    ]),
  );
  const isMet = results.every(({ own, classic }) => classic >= 20 * own);
  console.log(`\n${verdict('man at least 20x faster than xsltproc on each page', isMet)}`);
}

function compare(
  corpus: string,
  stylesheets: string,
): { corpus: string; pages: number; own: number; classic: number } {
  const dir = corpusPath(corpus);
  const pages = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.\d\.xml$/.test(name),
  );
  const { profile } = JSON.parse(readFileSync(path.join(dir, 'docbuild.json'), 'utf8')) as {
    profile: { condition: string };
  };
  const flags = [
    ...['--nonet', '--xinclude', '--path', dir],
    ...['--stringparam', 'profile.condition', profile.condition],
    path.join(STYLESHEETS, stylesheets, 'manpages/profile-docbook.xsl'),
  ];
  const ownBuild = (): number =>
    withScratch(
      (out) =>
        timeCommand(process.execPath, [ZF, 'build', 'man', '--master', dir, '--out', out]).cpuMs,
    );
  const before = ownBuild();
  const classic = withScratch((cwd) =>
    pages.reduce(
      (sum, page) => sum + timeCommand('xsltproc', [...flags, path.join(dir, page)], { cwd }).cpuMs,
      0,
    ),
  );
  return { corpus, pages: pages.length, own: (before + ownBuild()) / 2, classic };
}
