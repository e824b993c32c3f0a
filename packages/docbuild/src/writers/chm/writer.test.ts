import * as fs from 'node:fs';
import path from 'node:path';
import { decodeText } from '@zf/core';
import { article, AWKWARD, folderOf, hideTools, standIn } from '../../../test/print-project';
import { build } from '../../commands/build/build';

async function helpProject(options) {
  hideTools();
  await expect(build({ format: 'chm', ...options })).rejects.toMatchObject({
    code: 'MISSING_DEPENDENCY',
    message: expect.stringMatching(/hhc\.exe.*fp-utils.*ZF_CHM_COMPILER/),
  });
  return (name, encoding = 'windows-1252') =>
    decodeText(fs.readFileSync(path.join(options.out, name)), { encoding }).text;
}

test.each([
  ['ja', 'shift_jis', '0x0411', '灯台の表', '灯台の表'],
  ['ko', 'euc-kr', '0x0412', '등대', '등대'],
  ['zh', 'gbk', '0x0804', '灯塔', '灯塔'],
  ['ru', 'windows-1251', '0x0419', 'Маяк', 'Маяк'],
  ['he', 'windows-1255', '0x040d', 'מגדלור', 'מגדלור'],
  ['ro', 'windows-1250', '0x0418', 'Țărm', 'Ţărm'],
  ['pt-br', 'windows-1252', '0x0416', '“Farol” ő', '“Farol” o'],
])('writes %s in %s with the locale %s', async (language, encoding, lcid, title, written) => {
  const book = `<book><title>${title}</title><chapter id="c"><title>${title}</title><para>☃</para></chapter></book>`;
  const files = { 'en/manual.xml': '<book/>', [`${language}/manual.xml`]: book };
  const read = await helpProject({ ...folderOf(files), language });
  expect(read('manual.hhp', encoding)).toContain(`Language=${lcid}\nTitle=${written}\n`);
  expect(read('manual.hhc', encoding)).toContain(`value="${written}"`);
  expect(read('manual.hhk', encoding)).toContain(`value="${written}"`);
  expect(read('c.html', encoding)).toMatch(new RegExp(`charset=${encoding}[^]*&#9731;`));
});

test('lists every file, and keeps titles and index terms as text', async () => {
  const { out } = folderOf();
  const read = await helpProject({ master: AWKWARD, out });
  const listed = read('manual.hhp').split('[FILES]\n')[1].trim().split('\n');
  expect(listed).toEqual(expect.arrayContaining(['index.html', 'code.html', 'images/tower.svg']));
  expect(listed.filter((name) => !fs.existsSync(path.join(out, name)))).toEqual([]);
  expect(read('manual.hhp')).toContain(`main="The Keeper's 'Handbook' #1 & <Others>","manual.hhc"`);
  expect(read('manual.hhc')).toContain("The Keeper's &quot;Handbook&quot; #1 &amp; &lt;Others&gt;");
  expect(read('manual.hhk')).toContain('value="beacon">\n<param name="See Also" value="lamp">');
  expect(read('manual.hhk')).toMatch(
    /value="lamp">\n<param name="Name"[^]*<UL>[^]*value="lighting"/,
  );
});

test('tells the reader of an outdated or untranslated topic', async () => {
  const includes = ['a', 'b', 'c'].map((id) => `<xi:include href="${id}.xml"/>`).join('');
  const chapter = (id) => `<chapter id="${id}"><title>T</title><para>P</para></chapter>`;
  const read = await helpProject({
    language: 'de',
    ...folderOf({
      'en/manual.xml': `<book xmlns:xi="http://www.w3.org/2001/XInclude">${includes}</book>`,
      ...Object.fromEntries(['a', 'b', 'c'].map((id) => [`en/${id}.xml`, chapter(id)])),
      'de/a.xml': `<!-- EN-Revision: sha256:0000000000000000 -->${chapter('a')}`,
      'de/b.xml': chapter('b'),
    }),
  });
  expect(read('a.html')).toContain('Das englische Original wurde');
  expect(read('b.html')).not.toContain('class="notice"');
  expect(read('c.html')).toContain('noch nicht übersetzt');
});

test("takes hhc's exit code 1 for success, and its error lines for failure", async () => {
  const options = { format: 'chm' as const, ...article('<para>Lit.</para>') };
  const compile = 'require("fs").writeFileSync("manual.chm", "ITSF"); process.exitCode = 1;';
  process.env.ZF_CHM_COMPILER = path.dirname(standIn('hhc', compile));
  expect(fs.readFileSync((await build(options)).outputs[0].entry, 'utf8')).toBe('ITSF');
  process.env.ZF_CHM_COMPILER = standIn(
    'hhc',
    `${compile} console.log("HHC5003: Error: no such topic")`,
  );
  await expect(build(options)).rejects.toMatchObject({
    code: 'COMMAND_FAILED',
    message: expect.stringContaining('HHC5003'),
  });
  process.env.ZF_CHM_COMPILER = 'no-such-compiler';
  await expect(build(options)).rejects.toThrow('ZF_CHM_COMPILER names no-such-compiler');
});
