import * as fs from 'node:fs';
import path from 'node:path';
import { encodeText } from '@zf/core';
import { book, include, Site, thrownBy } from '../../../test/site';
import { childElements, textOf } from '../../xml/elements';

const content = (document) => textOf(document.root).replace('Guide', '').trim();
const load = (master, files = {}, options = {}) =>
  new Site({ 'en/manual.xml': master, ...files }).load('en', options);
const failure = (...args) => thrownBy(() => load(...args));

describe('entities', () => {
  test('nest, hold markup, and stand in attributes', () => {
    const document = load(
      book(
        '<para role="&a;">&b;</para>',
        '<!ENTITY a "x&#33;&amp;"><!ENTITY b "<code>&a;</code>"><!ENTITY a "second">',
      ),
    );
    expect(childElements(document.root, 'para')[0]).toMatchObject({
      attributes: { role: 'x!&' },
      children: [{ name: 'code' }],
    });
    expect(content(document)).toBe('x!&');
  });

  test('of the standard sets need no DTD', () => {
    expect(content(load(book('&mdash;&eacute;&agr;&OHgr;&b.pi;&ang90;')))).toBe('—éαΩπ∟');
  });

  test('come from external subsets, parameter entities and conditional sections', () => {
    const master =
      '<!DOCTYPE book SYSTEM "dtd/own.dtd" [<!ENTITY % draft "IGNORE">]><book>&state; &v; &part;</book>';
    const document = load(master, {
      'en/dtd/own.dtd': `<?xml version="1.0" encoding="UTF-8"?>
        <!ENTITY % db PUBLIC "-//OASIS//DTD DocBook XML V4.5//EN" "http://example.invalid/docbookx.dtd"> %db;
        <!ENTITY % draft "INCLUDE"> <!ELEMENT own (#PCDATA)> <!ATTLIST own a CDATA "a > b">
        <![%draft;[ <![INCLUDE[ ]]> <!ENTITY state "draft"> ]]> <![ INCLUDE [ <!ENTITY state "final"> ]]>
        <!ENTITY % number SYSTEM "version"> <!ENTITY v "v%number;"> <!ENTITY part SYSTEM "../part.xml">`,
      'en/dtd/version': '2',
      'en/part.xml': '\n<para>one</para>\n<para>two</para>',
    });
    expect(content(document)).toBe('final v2 \none\ntwo');
    expect(childElements(document.root)[1]).toMatchObject({
      file: expect.stringMatching(/part\.xml$/),
      line: 3,
    });
    expect(document.problems).toEqual([]);
  });

  test("of the master serve the files that it includes, after the files' own", () => {
    const files = { 'en/a.xml': '<!DOCTYPE para [<!ENTITY b "own">]><para>&a; &b;</para>' };
    expect(
      content(load(book(include('a.xml'), '<!ENTITY a "outer"><!ENTITY b "outer">'), files)),
    ).toBe('outer own');
  });

  test('are found by a search path, also for a URL', () => {
    const site = new Site({
      'en/manual.xml': book('&a;', '<!ENTITY % e SYSTEM "https://example.invalid/x/names.ent">%e;'),
      '../shared/names.ent': '<!ENTITY a "found">',
    });
    expect(content(site.load('en', { paths: [site.path('../shared')] }))).toBe('found');
    expect(thrownBy(() => site.load()).message).toMatch(
      /&a; is not declared, perhaps because .* on the network/,
    );
  });

  test('that are not declared fail at their own line, with a suggestion', () => {
    const error = failure(book(include('a.xml'), '<!ENTITY product "P">'), {
      'en/a.xml': '<para>\n\n &prodct;</para>',
    });
    expect(error).toMatchObject({ code: 'UNDEFINED_ENTITY', line: 3, column: 2 });
    expect(error.message).toMatch(/a\.xml:3:2: .*did you mean &product;/);
  });
});

describe('XInclude', () => {
  const parts = {
    'en/p.xml':
      '<chapter><title>T</title><para id="a">A</para><para xml:id="b" role="r">B<code>C</code></para></chapter>',
  };

  test.each([
    ['b', 'BC'],
    ['element(b/1)', 'C'],
    ['element(/1/2)', 'A'],
    ["xpointer(id('a'))", 'A'],
    ["xpointer(//*[@id='a']/text())", 'A'],
    ['xpointer(/chapter/para)', 'ABC'],
    ["xmlns(d=http://docbook.org/ns/docbook) xpointer(/*/d:para[@role='r'][1]/node())", 'BC'],
    ["xpointer(/*/descendant::db:para[not(@role='r')])", 'A'],
    ['xpointer(/*/para[position() > 1 and position() = last()])', 'BC'],
    ["xpointer(//para[@role='r'] | //para[.='A' or @id='none'])", 'ABC'],
    ["xpointer((//*[self::para][not(contains(normalize-space(), 'A'))])[1]) ", 'BC'],
    ['xpointer(//para[count(*) = 1][last() - 0])', 'BC'],
    ['element(none) xpointer(/*/*[last()])', 'BC'],
  ])('selects by %s', (pointer, text) => {
    expect(content(load(book(include('p.xml', `xpointer="${pointer}"`)), parts))).toBe(text);
  });

  test('selects from its own file, and from what another includes', () => {
    const master = book(
      `<para id="x">X</para><xi:include xpointer="x"/>${include('outer.xml', 'xpointer="a"')}`,
    );
    expect(
      content(load(master, { ...parts, 'en/outer.xml': `<part>${include('p.xml')}</part>` })),
    ).toBe('XXA');
  });

  test('takes text as it is, in its encoding', () => {
    const files = { 'en/my code.txt': Buffer.from('<\xe9&x;\f', 'latin1') };
    expect(
      content(load(book(include('my%20code.txt', 'parse="text" encoding="latin1"')), files)),
    ).toBe('<é&x;');
  });

  test('uses a fallback for a missing file or part', () => {
    const fallback = (more) => `<xi:include ${more}><xi:fallback>F</xi:fallback></xi:include>`;
    expect(
      content(
        load(book(fallback('href="no.xml"') + fallback('href="p.xml" xpointer="no"')), parts),
      ),
    ).toBe('FF');
  });

  test.each([
    [include('no.xml'), 'MISSING_FILE'],
    [include('p.xml', 'xpointer="no"'), 'INVALID_INCLUDE'],
    [include('p.xml', 'xpointer="xpointer(count(//a))"'), 'INVALID_INCLUDE'],
    [include('p.xml', 'xpointer="xpointer(//para/@id)"'), 'INVALID_INCLUDE'],
    [include('p.xml', 'xpointer="xpointer(//para[not(])"'), 'INVALID_INCLUDE'],
    [include('p.xml', 'parse="json"'), 'INVALID_INCLUDE'],
    ['<xi:include/>', 'INVALID_INCLUDE'],
    [include('manual.xml'), 'CYCLE'],
    ['<para id="x"><xi:include xpointer="x"/></para>', 'CYCLE'],
  ])('refuses %s', (xml, code) => {
    expect(failure(book(`\n${xml}`), parts)).toMatchObject({ code, line: 2 });
  });
});

test.each([
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['shift_jis', false],
  ['euc-jp', false],
])('a file in %s with CRLF reads as a clean one', (encoding, bom) => {
  const text = `<?xml version="1.0" encoding="${encoding}"?>\r\n<para>日本\r\n語</para>`;
  expect(
    content(load(book(include('a.xml')), { 'en/a.xml': encodeText(text, { encoding, bom }) })),
  ).toBe('日本\n語');
});

test.each([
  ['euc-kr', '\x8c\x63\xb9\xe6', '똠방'],
  ['big5-hkscs', '\x9d\xef\xa4\x51', '嘅十'],
])('a file in %s may use the characters that Node lacks', (encoding, bytes, text) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?><para>${bytes}</para>`;
  const files = { 'en/a.xml': Buffer.from(xml, 'latin1') };
  expect(content(load(book(include('a.xml')), files))).toBe(text);
});

test('bytes that are not text fail at their line', () => {
  const files = { 'en/a.xml': Buffer.from('<para>\n\xe9</para>', 'latin1') };
  expect(failure(book(include('a.xml')), files)).toMatchObject({ code: 'MALFORMED_XML', line: 2 });
});

describe('guards', () => {
  test('nothing is read from outside the project', () => {
    const site = new Site({ '../secret.xml': '<para>secret</para>' });
    const secret = path.join(site.dir, 'secret.xml');
    site.write({ 'en/manual.xml': '' });
    fs.symlinkSync(secret, site.path('en/link.xml'));
    for (const reference of [
      '../../secret.xml',
      '%2e%2e/%2e%2e/secret.xml',
      secret,
      `file://${secret}`,
      'link.xml',
      'http://example.invalid/a.xml',
    ]) {
      for (const master of [
        book(include(reference)),
        book(include(reference, 'parse="text"')),
        book('&e;', `<!ENTITY e SYSTEM "${reference}">`),
      ]) {
        site.write({ 'en/manual.xml': master });
        expect([master, thrownBy(() => site.load()).code]).toEqual([master, 'UNSAFE_PATH']);
      }
    }
  });

  const levels = (make) => Array.from({ length: 12 }, (_, level) => make(level + 1, level));
  const small = { maxExpansionBytes: 100_000 };

  test.each([
    [
      'general entities',
      '&e12;',
      '<!ENTITY e0 "">' + levels((n, m) => `<!ENTITY e${n} "${`&e${m};`.repeat(10)}">`).join(''),
    ],
    [
      'parameter entities',
      '',
      '<!ENTITY % e0 "x">' +
        levels((n, m) => `<!ENTITY % e${n} "${`%e${m};`.repeat(10)}">`).join(''),
    ],
    ['one long entity', '&e;'.repeat(1000), `<!ENTITY e "${'x'.repeat(1000)}">`],
  ])('a bomb of %s is refused', (_, xml, subset) => {
    expect(failure(book(xml, subset), {}, small)).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      option: 'maxExpansionBytes',
      limit: 100_000,
    });
  });

  test('a bomb of includes is refused', () => {
    const files = Object.fromEntries(
      levels((n, m) => [`en/${n}.xml`, `<para>${include(`${m}.xml`).repeat(10)}</para>`]),
    );
    expect(failure(book(include('12.xml')), { ...files, 'en/0.xml': '<para/>' }, small).code).toBe(
      'LIMIT_EXCEEDED',
    );
  });

  test('cycles of entities are refused', () => {
    expect(failure(book('&a;', '<!ENTITY a "&b;"><!ENTITY b "&a;">')).message).toMatch(
      '&a; -> &b; -> &a;',
    );
    expect(failure(book('', '<!ENTITY % a "&#37;a;">%a;')).code).toBe('CYCLE');
  });

  test('extreme depth and size are refused', () => {
    const deep = book('<para>'.repeat(20_000) + '</para>'.repeat(20_000));
    expect(failure(deep)).toMatchObject({ option: 'maxDepth', limit: 200, actual: 20_001 });
    expect(failure(book(''), {}, { maxFileBytes: 10 })).toMatchObject({
      option: 'maxFileBytes',
      limit: 10,
    });
  });
});

test('a tolerant load reports every fault and keeps the rest', () => {
  const master = book(
    ['&no;', include('no.xml'), include('bad.xml'), include('two.xml'), 'kept'].join('\n'),
  );
  const document = load(
    master,
    { 'en/bad.xml': '<para id="lost">', 'en/two.xml': '<para/>\n<para/>' },
    { tolerant: true },
  );
  expect(
    document.problems.map(({ rule, file, line }) => `${rule} ${path.basename(file)}:${line}`),
  ).toEqual([
    'undefined-entity manual.xml:1',
    'missing-include manual.xml:2',
    'malformed-xml bad.xml:1',
    'malformed-xml two.xml:2',
  ]);
  expect([content(document).endsWith('kept'), [...document.unreadIds]]).toEqual([true, ['lost']]);
});
