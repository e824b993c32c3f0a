import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { commandReport } from '../../api/command-report';
import { root } from '../../support/workspace';
import { compareCommands } from './compare';
import { parseHelp } from './help';

const folder = mkdtempSync(path.join(tmpdir(), 'zf-commands-'));
afterAll(() => rmSync(folder, { recursive: true }));

const commander = createRequire(path.join(root, 'packages/whois/package.json')).resolve(
  'commander',
);
const RELEASED = `
  program.command('po').command('export').option('--all');
  program.command('build').argument('<book>').argument('[lang]').argument('[files...]')
    .option('-o, --out <dir>', 'where the files go')
    .option('--strict')
    .option('--path <dir>', 'a place to look (repeatable)')
    .addOption(new Option('--format <name>', 'a description that makes the list of choices wrap')
      .choices(['html', 'pdf', 'chm']).default('html'));`;

function script(code) {
  const file = path.join(folder, 'tool.cjs');
  const head = `const { program, Option } = require(${JSON.stringify(commander)});`;
  writeFileSync(file, `${head}${code}\nprogram.parse();`);
  return file;
}

let released;
beforeAll(() => {
  released = parseHelp(commandReport(script(RELEASED)));
});
const after = (...edits) =>
  compareCommands('tool', released, script(edits.reduce((s, [a, b]) => s.replace(a, b), RELEASED)));

test.each([
  ["command('build')", "command('make')", 'tool build is removed'],
  ["command('export')", "command('dump')", 'tool po export is removed'],
  [".option('--strict')", '', 'tool build: --strict is removed'],
  ['-o, ', '', 'tool build: -o is removed'],
  ['--strict', '--strict <level>', 'tool build: --strict now needs a value'],
  ['--strict', '--strict [level]', 'tool build: --strict now takes the next argument as its value'],
  ['--path <dir>', '--path', 'tool build: --path no longer takes a value'],
  [' (repeatable)', '', 'tool build: --path is no longer repeatable'],
  [", 'chm'", '', 'tool build: --format no longer takes "chm"'],
  ['[lang]', '<lang>', 'tool build: <lang> is now required'],
  ['[files...]', '[files]', 'tool build: <files> now takes only one value'],
  [".argument('[files...]')", '', 'tool build: <files> is removed'],
])('fails: %s changed to %j', (from, to, finding) => {
  expect(after([from, to])).toEqual([finding]);
});

test('passes: new commands, flags, short flags and choices, and looser arguments', () => {
  const findings = after(
    ["program.command('po')", "program.command('new'); program.command('po')"],
    ["command('build')", "command('make').alias('build')"],
    [".option('--strict')", ".option('-s, --strict', 'reworded').option('--jobs <n>')"],
    ["'chm'", "'chm', 'epub'"],
    ['<book>', '[manual]'],
    ['--out <dir>', '--out [folder]'],
  );
  expect(findings).toEqual([]);
});
