import { existsSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { WindowsProject } from './support/project';
import { addRandomLibrary } from './support/stand-ins';

const project = new WindowsProject('docbuild');

const CONFIG = '--config "My Docs\\docbuild.json"';
const zf = (line, options) => project.run(`zf ${line} ${CONFIG}`, options);
const attempt = (line) => project.attempt(`zf ${line} ${CONFIG}`);
const read = (name) => project.read(`My Docs/${name}`);
const write = (name, content) => project.write(`My Docs/${name}`, content);
const configure = (settings) =>
  write('docbuild.json', JSON.stringify({ version: 1, root: 'manual', ...settings }));
const WRITING = 'manual/en/start/writing.xml';
let writing;

beforeAll(async () => {
  await project.run('zf-docbuild init "My Docs"');
  writing = read(WRITING).replaceAll('\n', '\r\n');
});
beforeEach(() => {
  configure({});
  write(WRITING, writing);
});

test('gives the reason when Typst is installed but does not load', async () => {
  const { status, stderr } = await attempt('build manual pdf');
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/Typst is installed but failed to load \(.*win32-x64-msvc\.node/),
  ]);
});

describe('with the library that Typst needs', () => {
  beforeAll(addRandomLibrary);
  project.testMainJob();
});

test('build writes pages whose links have no backslash, and clean removes them', async () => {
  write('manual/en/start/my figures/a.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>');
  write(WRITING, writing.replace('<tip>', '<graphic fileref="my figures/a.svg"/><tip>'));
  await zf('build manual --strict');
  const site = 'build/manual/html/en';
  const [, src] = /<img[^>]* src="([^"]*)"/.exec(read(`${site}/start.writing.html`));
  expect(src).not.toMatch(/\\|%5C/i);
  expect(read(`${site}/${decodeURI(src)}`)).toContain('<svg');
  await zf('clean manual');
  expect(existsSync(project.at(`My Docs/${site}/index.html`))).toBe(false);
});

test('check finds a broken link in a file that is named with backslashes', async () => {
  write(WRITING, writing.replace('linkend="start.translating"', 'linkend="nowhere"'));
  const { status, stdout } = await attempt(
    'check manual en "My Docs\\manual\\en\\start\\writing.xml"',
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(/writing\.xml[^]*nowhere/)]);
});

test('lint runs a .cmd checker on examples', async () => {
  project.writeBatchFile(
    'My Docs/my tools/checker',
    `const code = require('fs').readFileSync(process.argv[2], 'utf8');
    console.log('error: saw', /Hello/.exec(code)[0]);
    process.exitCode = 1;`,
  );
  const commands = { javascript: ['my tools\\checker', '{file}.js'] };
  configure({ lint: { rules: { 'example-syntax': { commands } } } });
  expect((await attempt('lint manual')).stdout).toContain('error: saw Hello');
});

test('build runs a .cmd compiler for CHM', async () => {
  project.writeBatchFile(
    'my tools/chmcmd',
    `const project = process.argv.at(-1);
    require('fs').writeFileSync(project.replace(/hhp$/, 'chm'), 'ITSF from ' + project);`,
  );
  await zf('build manual chm', { env: { ZF_CHM_COMPILER: project.windowsPath('my tools') } });
  expect(read('build/manual/chm/en/manual.chm')).toBe('ITSF from manual.hhp');
});

test('build makes man pages of a folder, with a stub whose path has no backslash', async () => {
  const names =
    '<refname>A::b</refname><refname>con</refname><refname>a::b</refname><refpurpose>p</refpurpose>';
  write('my pages/more/a.xml', `<refentry>\r\n<refnamediv>${names}</refnamediv></refentry>`);
  await zf('build man --master "My Docs\\my pages" --out "My Docs\\man"');
  expect(read('man/A__b.1')).toContain('\nA::b, con, a::b \\- p\n');
  expect(read('man/con_.1')).toBe('.so man1/A__b.1\n');
});

test('split includes the new file by a URL, and keeps CRLF', async () => {
  const section = '<sect2 id="start.writing.more"><title>More</title><para>Text.</para></sect2>';
  write(WRITING, writing.replace('</sect1>', `${section}\r\n</sect1>`));
  await zf('split "My Docs\\manual\\en\\start\\writing.xml"');
  const [, href] = /<xi:include[^>]* href="([^"\\]*)"/.exec(read(WRITING));
  expect(read(`manual/en/start/${href}`)).toContain('<title>More</title>');
  expect(read(WRITING)).not.toMatch(/[^\r]\n/);
  rmSync(project.at(`My Docs/manual/en/start/${href}`));
});

test('status shows a stamped translation as outdated once its source changes', async () => {
  write('manual/de/start/writing.xml', writing.replace('Writing', 'Schreiben'));
  await zf('stamp translated "My Docs\\manual\\de\\start\\writing.xml"');
  const status = () => zf('status manual de --all');
  expect(await status()).toMatch(/up to date \(1\)\s+de\/start\/writing\.xml/);
  write(WRITING, writing.replace('Writing', 'Authoring'));
  expect(await status()).toMatch(/outdated \(1\)\s+de\/start\/writing\.xml/);
});

test('serve shows a page, and again after a change', () =>
  project.whileServing(`zf serve manual --port 0 ${CONFIG}`, async (url) => {
    const page = async () => (await fetch(new URL('start.writing.html', url))).text();
    expect(await page()).toContain('Writing');
    write(WRITING, writing.replace('Writing', 'Authoring'));
    for (let tries = 0; tries < 600 && !(await page()).includes('Authoring'); tries++)
      await sleep(100);
    expect(await page()).toContain('Authoring');
  }));
