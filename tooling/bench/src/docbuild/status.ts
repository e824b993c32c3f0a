import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { corpusPath } from '@zf/conformance/corpus';
import { printTable, verdict } from '../harness/table';
import { seconds, timeCommand, withScratch, ZF } from './commands';

const COMMITS = 2000;
// The corpus's tags are Subversion numbers of about this range.
const FIRST_REVISION = 9000;
const REVISION_STEP = 8;

// What a script would do: ask git for each translated file's English changes.
const PER_FILE = `
const { execFileSync } = require('node:child_process');
for (const file of require('node:fs').readdirSync('de', { recursive: true })) {
  if (file.endsWith('.xml')) execFileSync('git', ['log', '-p', '-w', '--format=%H', 'HEAD~100..', '--', 'en/' + file]);
}`;

/** `zf status` on the corpus with a made-up history, and how many git processes it starts. */
export function runStatus(): void {
  const [tenth, whole] = [10, 1].map((every) =>
    withScratch((cwd) => {
      const files = makeRepository(cwd, every);
      const count = (args: string[]): [string, string, number] => {
        const trace = path.join(cwd, '.git', 'trace');
        fs.writeFileSync(trace, '');
        const { cpuMs, wallMs } = timeCommand(process.execPath, args, {
          cwd,
          env: { ...process.env, GIT_TRACE: trace },
        });
        return [
          seconds(cpuMs),
          seconds(wallMs),
          fs.readFileSync(trace, 'utf8').split('built-in: git').length - 1,
        ];
      };
      const row = (name: string, args: string[]): [string, number, string, string, number] => [
        name,
        files,
        ...count(args),
      ];
      const german = row('zf status manual de', [ZF, 'status', 'manual', 'de', '--json']);
      if (every > 1) return [german];
      return [
        german,
        row('zf status manual (5 languages)', [ZF, 'status', 'manual', '--json']),
        row('git log -p for each de file', ['-e', PER_FILE]),
      ];
    }),
  );
  printTable(
    `Status, with diffs, on a history of ${COMMITS} commits`,
    ['Command', 'English files', 'CPU', 'Clock', 'git processes'],
    [...tenth!, ...whole!],
  );
  console.log(`\n${verdict('no git process per file', tenth![0]![4] === whole![0]![4])}`);
}

/** Commits every nth file of the corpus, and then adds a paragraph to an English one each commit. */
function makeRepository(cwd: string, every: number): number {
  const corpus = corpusPath('manual-zf');
  const all = fs
    .readdirSync(corpus, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.xml(\.in)?$/.test(name))
    .sort();
  const english = all
    .filter((name) => name.startsWith('en/'))
    .filter((name, index) => index % every === 0 || name.endsWith('.in'));
  const kept = all.filter((name) => english.includes(name.replace(/^[^/]+/, 'en')));
  const texts = new Map(
    kept.map((name) => [name, fs.readFileSync(path.join(corpus, name), 'utf8')]),
  );
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commit = (number: number, names: string[]): string =>
    `commit refs/heads/main\ncommitter Bench <bench@example.org> ${1_200_000_000 + number * 3600} +0000\n` +
    data(
      `Edit\n\ngit-svn-id: https://svn.example.org/trunk@${FIRST_REVISION + number * REVISION_STEP} 0\n`,
    ) +
    names.map((name) => `M 644 inline ${name}\n${data(texts.get(name)!)}`).join('');

  const stream = [commit(0, kept)];
  for (let number = 1; number <= COMMITS; number++) {
    const name = english[(number * 131) % english.length]!;
    texts.set(name, texts.get(name)!.replace('<para>', `<para>Edit ${number}.</para>\n<para>`));
    stream.push(commit(number, [name]));
  }
  execFileSync('git', ['init', '-q', '-b', 'main'], { cwd });
  execFileSync('git', ['fast-import', '--quiet'], { cwd, input: stream.join('') });
  execFileSync('git', ['checkout', '-q', '-f', 'main'], { cwd });
  return english.length;
}
