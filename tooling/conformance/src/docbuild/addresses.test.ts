import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from '@zf/docbuild';
import { launchBrowser } from '../support/browser';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';

const CHUNK_XSL = '/usr/share/xml/docbook/stylesheet/docbook-xsl/html/chunk.xsl';
const scratch = scratchFolder();

let count = 0;
const part = (name, content = '') =>
  `<${name} id="n${++count}"><title>Title ${count}</title>${content || '<para>Text</para>'}</${name}>`;
const entry = () =>
  `<refentry id="n${++count}"><refnamediv><refname>r${count}</refname><refpurpose>p</refpurpose></refnamediv>${part('refsect1')}</refentry>`;
const sections = () =>
  part('sect1', part('sect2') + part('sect2')) + part('sect1', part('sect2') + part('sect2'));
const glossary = () =>
  part(
    'glossary',
    '<glossentry><glossterm>t</glossterm><glossdef><para>d</para></glossdef></glossentry>',
  );
const book = (dir) =>
  part(
    'book',
    part('dedication') +
      part('preface', sections()) +
      part(
        'part',
        part('chapter', sections() + glossary()) + part('chapter', part('sect1', entry())),
      ) +
      part('part', part('chapter', `<?dbhtml dir="${dir}" filename="start.html"?>${sections()}`)) +
      part('chapter', `<?dbhtml stop-chunking?>${sections()}`) +
      part('reference', entry() + entry()) +
      part('article', part('section') + part('section', part('section') + part('section'))) +
      part('appendix', sections()) +
      glossary() +
      part('colophon'),
  );

function write(name, xml) {
  const master = path.join(scratch, name, 'src', 'manual.xml');
  fs.mkdirSync(path.dirname(master), { recursive: true });
  fs.writeFileSync(master, xml);
  return master;
}

const pagesIn = (dir) =>
  fs
    .readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.html'))
    .filter((name) => !fs.readFileSync(path.join(dir, name), 'utf8').includes('"refresh"'))
    .sort();

test.each([
  ['book', book('a'), 1, false],
  ['set', part('set', book('a') + book('b')), 2, true],
  ['article', part('article', sections() + part('appendix', sections())), 2, false],
])(
  "the pages of a %s are docbook-xsl's",
  async (name, xml, splitDepth, splitFirstSection) => {
    const master = write(name, xml);
    const [old, out] = ['old', 'new'].map((each) => path.join(scratch, name, each));
    fs.mkdirSync(old);
    const parameters = {
      'base.dir': `${old}/`,
      'chunk.quietly': 1,
      'chunk.section.depth': splitDepth,
      'chunk.first.sections': Number(splitFirstSection),
    };
    execFileSync(findProgram('xsltproc', 'xsltproc'), [
      '--nonet',
      ...Object.entries(parameters).flatMap(([key, value]) => [
        '--stringparam',
        key,
        String(value),
      ]),
      CHUNK_XSL,
      master,
    ]);
    const config = { pageNames: 'docbook-xsl', splitDepth, splitFirstSection };
    const { warnings } = await build({ master, out, config, compareWith: old });
    expect(pagesIn(out)).toEqual(pagesIn(old));
    expect(warnings).toEqual([]);
  },
  120_000,
);

test('forwarding and search work in a sub-folder, from file://', async () => {
  const master = write(
    'folders',
    `<book><title>Kettles</title><chapter id="care"><?dbhtml dir="a/b"?><title>Care</title><para id="p">Wipe.</para></chapter>
    <chapter id="use"><?dbhtml dir="c"?><title>Use</title><para>Vinegar.</para></chapter></book>`,
  );
  const out = path.join(scratch, 'folders', 'out');
  await build({ master, out });
  const top = pathToFileURL(out).href;
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(`${top}/care.html#p`, { waitUntil: 'commit' });
    await page.waitForURL(`${top}/a/b/care.html#p`);
    await page.click('.search-button');
    await page.fill('dialog input', 'vinegar');
    await page.click('[role=option]');
    await page.waitForURL(`${top}/c/use.html`);
    expect(await page.textContent('main')).toContain('Vinegar.');
  } finally {
    await browser.close();
  }
}, 120_000);
