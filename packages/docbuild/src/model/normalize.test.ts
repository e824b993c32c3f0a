import * as fs from 'node:fs';
import fc from 'fast-check';
import { blocks, book, chapter, convert, include, section, Site } from '../../test/site';
import { HANDLERS } from './handlers';
import { allSections, headingText } from './walk';

const outline = (xml, options) => allSections(convert(xml, options).manual.root).map(headingText);
const titled = (name, content = '', more = '') =>
  `<${name}${more}><title>${name}</title>${content}</${name}>`;

test('each book of a set numbers its own parts, chapters, appendices and sections', () => {
  const first =
    titled('preface', titled('sect1')) +
    titled('part', titled('chapter', titled('sect1', titled('sect2')))) +
    titled('part', titled('chapter')) +
    titled('appendix', titled('section'));
  expect(
    outline(
      titled(
        'set',
        titled('book', first) + titled('book', `${titled('chapter')}<glossary/><index/>`),
      ),
    ),
  ).toEqual([
    ...[
      'set',
      'book',
      'preface',
      'sect1',
      'Part I. part',
      'Chapter 1. chapter',
      '1.1. sect1',
      '1.1.1. sect2',
    ],
    ...[
      'Part II. part',
      'Chapter 2. chapter',
      'Appendix A. appendix',
      'A.1. section',
      'book',
      'Chapter 1. chapter',
      'Glossary',
    ],
  ]);
});

test("generated words are in the manual's language", () => {
  expect(outline(book(titled('chapter')), { language: 'ja' })[1]).toBe('第1章. chapter');
});

test('blocks after a subsection keep their order', () => {
  expect(
    convert(book(chapter('c', `${section('s', '<para>one</para>')}<para>two</para>`))).text,
  ).toMatch(/onetwo$/);
});

test.each([
  ['linkend="c"', 'Chapter 1, “Title of c”'],
  ['linkend="s"', 'Section 1.1, “Title of s”'],
  ['linkend="p"', 'Section 1.1, “Title of s”'],
  ['linkend="e"', 'Example 1.1, “E”'],
  ['linkend="l"', 'my label'],
  ['linkend="hidden"', 'Section 1.1, “Title of s”'],
  ['linkend="c" endterm="p"', 'words'],
  ['linkend="c" xrefstyle="select: labelnumber"', '1'],
  ['linkend="c" xrefstyle="select: title nopage"', 'Title of c'],
  ['linkend="c" xrefstyle="template:%t (%n)"', 'Title of c (1)'],
])('<xref %s/> reads %j', (attributes, text) => {
  const targets =
    '<titleabbrev id="hidden"/><para id="p">words</para><para id="l" xreflabel="my label">x</para><example id="e"><title>E<footnote><para>f</para></footnote></title></example>';
  const { html } = convert(
    book(`<para><xref ${attributes}/></para>${chapter('c', section('s', targets))}`),
  );
  expect(/<p><a href="c\.html[^>]*>(.*?)<\/a>/.exec(html)[1]).toBe(text);
});

test('a broken link is text and a duplicate id is dropped, each with a warning', () => {
  const { html, problems } = convert(
    book(chapter('routing', '\n<para id="routing"><link linkend="ruoting">see</link></para>')),
  );
  expect(html).toContain('<p>see</p>');
  expect(problems).toMatchObject([
    { rule: 'duplicate-id', line: 2 },
    { rule: 'broken-link', line: 2, message: expect.stringContaining('did you mean "routing"?') },
  ]);
});

test('index terms make an index, sorted and grouped', () => {
  const term = (inner) => `<indexterm>${inner}</indexterm>`;
  const terms = [
    '<primary>zebra</primary>',
    '<primary>Éclair</primary><secondary>b</secondary>',
    '<primary>eagle</primary><see>zebra</see>',
    '<primary sortas="zz">$z</primary>',
    '<primary>1st</primary>',
  ];
  const { manual } = convert(book(chapter('c', `<para>${terms.map(term).join('')}</para>`)));
  expect(manual.root.sections.at(-1).kind).toBe('index');
  expect(
    manual.index.map(({ heading, entries }) => `${heading}: ${entries.map(({ term }) => term)}`),
  ).toEqual(['Symbols: 1st', 'E: eagle,Éclair', 'Z: zebra,$z']);
});

test('a profile drops what is for others', () => {
  const xml = '<para os="linux;bsd">a</para><para os="windows">b</para><para>c</para>';
  expect(blocks(xml, { config: { profile: { os: 'bsd' } } })).toBe('<p>a</p><p>c</p>');
});

test('migration notes move to one chapter, and leave a link', () => {
  const note =
    '<section id="n" role="migration"><title>From 1.x</title><para>Rename it.</para></section>';
  const xml = book(`${chapter('db', note)}<index/>`);
  expect(outline(xml).slice(1)).toEqual([
    'Chapter 1. Title of db',
    '1.1. From 1.x',
    'Appendix A. Migration notes',
    'A.1. Title of db',
    'A.1.1. From 1.x',
  ]);
  const { html } = convert(book(chapter('migration', '') + chapter('db', note)));
  expect(html).toMatch(/Rename it\.[^]*id="db"[^]*<a href="migration\.html#n">/);
  expect(html.match(/Rename it/g)).toHaveLength(1);
});

test('names link to API documentation by map and by pattern', () => {
  const api = {
    classUrl: 'api/{path}.html',
    methodUrl: 'api/{class}#{method}',
    prefixes: ['App'],
    map: { strlen: 'https://example.org/strlen' },
  };
  const names =
    '<classname>App\\Db</classname><methodname>App_Db::query($sql)</methodname><function>strlen()</function><classname>Other</classname><methodname>$db->query()</methodname><methodname>query()</methodname>';
  const html = blocks(`<para>${names}</para>`, { config: { api } });
  expect(html.match(/(?<=href=")[^"]*/g)).toEqual([
    'api/App/Db.html',
    'api/App_Db#query',
    'https://example.org/strlen',
  ]);
});

describe('shared examples', () => {
  const code =
    '// #1# One\nrun(); # #2# Two\n/* #3# Three\n   more */\n<!-- #4# Four -->\n/**\n * #5# Five\n * @return int\n */';
  const files = (translation) => ({
    'en/manual.xml': book(include('c.xml')),
    'en/c.xml': chapter(
      'c',
      `<programlisting id="x" language="own"><![CDATA[${code}]]></programlisting>`,
    ),
    'de/c.xml': chapter(
      'c',
      `<programlisting>${translation}</programlisting><para><link linkend="x">l</link></para>`,
    ),
  });
  const shown = (site) => /<code data-language="own">([^]*?)<\/code>/.exec(site.read('c.html'))[1];

  test('show no markers', async () => {
    const site = new Site(files(''));
    await site.build();
    expect(shown(site)).toBe(
      '// One\nrun(); # Two\n/* Three\n   more */\n&lt;!-- Four --&gt;\n/**\n * Five\n * @return int\n */',
    );
  });

  test('take the comments that are translated, in any order', async () => {
    const site = new Site(
      files('<xref linkend="x"/>\n  #3# Drei\n #5# Fünf\n weiter\n  #1# Eins $&amp;\n  und mehr\n'),
    );
    expect((await site.build({ language: 'de' })).warnings).toEqual([]);
    expect(shown(site)).toBe(
      '// Eins $&amp;\n// und mehr\nrun(); # Two\n/* Drei */\n&lt;!-- Four --&gt;\n/**\n * Fünf\n * weiter\n * @return int\n */',
    );
  });

  test.each([
    ['<xref linkend="x"/>#9# Neun', 'has no comment #9#'],
    ['<xref linkend="y"/>', 'has the id "y"'],
  ])('warn of %s', async (translation, message) => {
    const { warnings } = await new Site(files(translation)).build({ language: 'de' });
    expect(warnings[0]).toMatchObject({
      rule: 'shared-example',
      message: expect.stringContaining(message),
    });
  });
});

test('a manual with most kinds of markup has no warning', () => {
  const read = (name) =>
    fs.readFileSync(new URL(`../../test/fixtures/tour/${name}`, import.meta.url));
  const { problems, text } = convert(read('manual.xml'), {
    files: { 'en/images/flow.svg': read('images/flow.svg') },
  });
  expect(problems).toEqual([]);
  for (const part of [
    '© 2021–2023, 2025',
    'Step 2.a',
    'conveyor — run and inspect queues',
    'See also worker',
  ]) {
    expect(text.toLowerCase()).toContain(part.toLowerCase());
  }
});

test('elements in any order, valid or not, give unique ids and no dead link', () => {
  const name = fc.constantFrom(
    ...HANDLERS.keys(),
    'row',
    'entry',
    'tr',
    'td',
    'step',
    'callout',
    'primary',
    'area',
  );
  const id = fc.constantFrom('a', 'b', 'c', 'd');
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constant('x '),
      id.map((target) => `<xref linkend="${target}"/>`),
      fc
        .tuple(name, fc.option(id, { freq: 2 }), fc.array(tie('node'), { maxLength: 4 }))
        .map(
          ([tag, own, children]) =>
            `<${tag}${own ? ` id="${own}"` : ''}>${children.join('')}</${tag}>`,
        ),
    ),
  }));
  fc.assert(
    fc.property(fc.array(node, { minLength: 10, maxLength: 20 }), (nodes) => {
      const { html } = convert(`<article>${nodes.join('')}</article>`);
      const ids = html.match(/(?<= id=")[^"]*/g);
      const fragments = (html.match(/(?<=href="[^"]*#)[^"]*/g) ?? []).map(decodeURIComponent);
      expect(new Set(ids).size).toBe(ids.length);
      expect(ids).toEqual(expect.arrayContaining(fragments));
    }),
    { numRuns: 100 },
  );
});
