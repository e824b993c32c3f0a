import { book, chapter, section, Site } from '../../../test/site';

const note = (text) => `<para>See<footnote><para>${text}</para></footnote></para>`;

test('one page holds the contents, every chapter and its footnotes, and links within itself', async () => {
  const site = new Site({
    'en/manual.xml': book(
      chapter('one', note('First note') + section('inner', '<para><xref linkend="two"/></para>')) +
        chapter('two', note('Second note')),
    ),
    'extra.css': 'p::after { content: "</style>"; }',
  });
  const config = { theme: { css: site.path('extra.css') }, redirects: { old: 'inner' } };
  const { outputs } = await site.build({ format: 'html-single', config });
  expect(outputs[0].files).toBe(1);
  const html = site.read('manual.html');
  const main = site.main('manual.html');
  expect(html.match(/<\/style>/g)).toHaveLength(1);
  expect(main.match(/(?<=<h)\d/g)).toEqual(['1', '2', '2', '3', '2']);
  expect(main).toMatch(
    /class="contents"[^]*id="one"[^]*id="old"[^]*First note[^]*id="two"[^]*Second note/,
  );
  const targets = main.match(/(?<=href=")[^"]+/g).map(decodeURIComponent);
  expect(targets).toEqual(expect.arrayContaining(['#one', '#inner', '#two']));
  for (const target of targets) expect(main).toContain(` id="${target.slice(1)}"`);
});

test("an article's contents stand before its first section", async () => {
  const site = new Site({
    'en/manual.xml': `<article><title>A</title>${section('s', '<para>Text</para>')}</article>`,
  });
  await site.build({ format: 'html-single' });
  expect(site.main('manual.html')).toMatch(/<h1>[^]*href="#s"[^]*<section id="s"/);
});
