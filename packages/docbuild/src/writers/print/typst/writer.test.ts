import * as fs from 'node:fs';
import path from 'node:path';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import fc from 'fast-check';
import { article, AWKWARD, folderOf } from '../../../../test/print-project';
import { build } from '../../../commands/build/build';
import { array, quote } from './syntax';

async function pdf(options) {
  const { outputs, warnings } = await build({ format: 'pdf', ...options });
  return { warnings, bytes: fs.readFileSync(outputs[0].entry, 'latin1') };
}

test('Typst reads any text back as that text', () => {
  const unit = fc.oneof(
    fc.constantFrom(...'"\\#$[]{}\n\r\t\0\u2028'),
    fc.string({ unit: 'grapheme', maxLength: 2 }),
  );
  const texts = fc.sample(fc.string({ unit }), 200);
  const mainFileContent = `#metadata(${array(texts.map(quote))})<texts>`;
  const [{ value }] = NodeCompiler.create().query({ mainFileContent }, { selector: '<texts>' });
  expect([...value]).toEqual(texts);
});

test('writes one file, with bookmarks and links, and the same one twice', async () => {
  process.env.SOURCE_DATE_EPOCH = '1000000000';
  const { out } = folderOf();
  const { bytes, warnings } = await pdf({ master: AWKWARD, out });
  expect(warnings).toEqual([]);
  expect(fs.readdirSync(out).filter((name) => !name.startsWith('.'))).toEqual(['manual.pdf']);
  expect(bytes).toContain('/Title (Chapter 2. Tables)');
  expect(bytes).toMatch(/\/URI \(https:\/\/example.org\/remote.png\)/);
  expect(bytes).toContain('D:20010909');
  expect((await pdf({ master: AWKWARD, out: folderOf().out })).bytes === bytes).toBe(true);
});

test('takes the paper and tagging from the config, and refuses what it cannot use', async () => {
  const withSettings = (settings) =>
    pdf({ ...article('<para>Lit.</para>'), config: { pdf: settings } });
  const { bytes } = await withSettings({ paper: 'letter', tagged: true });
  expect(bytes).toContain('/MediaBox [0 0 612 792]');
  expect(bytes).toContain('/StructTreeRoot');
  await expect(withSettings({ paper: 'a9' })).rejects.toMatchObject({ option: 'pdf.paper' });
  await expect(withSettings({ fontDirs: ['no-such'] })).rejects.toMatchObject({
    option: 'pdf.fontDirs',
  });
  await expect(withSettings({ fonts: { body: ['No Such Serif'] } })).rejects.toMatchObject({
    code: 'MISSING_FONT',
  });
});

test('warns, at its line, of a character with no font and of an image that is damaged', async () => {
  const { root, out } = folderOf({
    'a.xml':
      '<article><title>A</title>\n<para>Lit &#x10FFFD;</para>\n<graphic fileref="a.png"/></article>',
    'a.png': 'not a picture',
  });
  const { warnings } = await pdf({ master: path.join(root, 'a.xml'), out });
  expect(warnings.map(({ rule, line }) => [rule, line]).sort()).toEqual([
    ['missing-font', 2],
    ['unprintable-image', 3],
  ]);
});

test.each([
  ['lists', '<itemizedlist><listitem>', '</listitem></itemizedlist>', 40],
  ['notes', '<note>', '</note>', 80],
  ['tables', '<informaltable><tr><td>', '</td></tr></informaltable>', 30],
  ['sections', '<section><title>T</title>', '</section>', 80],
  ['footnotes', '<para>a<footnote>', '</footnote></para>', 40],
])('prints %s nested past what Typst allows', async (_, open, close, depth) => {
  const inner = `<para id="end">${'<emphasis>'.repeat(30)}<ulink url="https://example.org/end">end</ulink>${'</emphasis>'.repeat(30)}</para>`;
  const { bytes } = await pdf(article(open.repeat(depth) + inner + close.repeat(depth)));
  expect(bytes.includes('https://example.org/end')).toBe(true);
});

test('links to ids in a repeated head, a listing and an empty list', async () => {
  const rows = '<tr><td>x</td></tr>'.repeat(120);
  const links = ['cell', 'co', 'list'].map((id) => `<link linkend="${id}">to</link>`).join('');
  const { bytes } = await pdf(
    article(`<para>${links}</para><itemizedlist id="list"/><screen>a <co id="co"/></screen>
      <informaltable><thead><tr><th id="cell">h</th></tr></thead><tbody>${rows}</tbody></informaltable>`),
  );
  expect(bytes.match(/\/Subtype \/Link/g)).toHaveLength(3);
});

test('an abort takes effect while Typst works, and writes nothing', async () => {
  const controller = new AbortController();
  const onProgress = (text) => text === 'typesetting' && setImmediate(() => controller.abort());
  const where = article('<para>Lit.</para>'.repeat(5000));
  await expect(pdf({ ...where, onProgress, signal: controller.signal })).rejects.toMatchObject({
    code: 'ABORTED',
  });
  expect(fs.existsSync(where.out)).toBe(false);
});
