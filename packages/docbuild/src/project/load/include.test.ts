import { book, include, Site, thrownBy } from '../../../test/site';
import { idOf, textOf, visitElements } from '../../xml/elements';

const content = (document) => textOf(document.root).replace('Guide', '').trim();
const load = (master, files = {}, options = {}) =>
  new Site({ 'en/manual.xml': master, ...files }).load('en', options);
const own = (pointer, more = '') => `<xi:include xpointer="${pointer}" ${more}/>`;
const valuesOf = (document, read) => {
  const values = [];
  visitElements(document.root, (element) => values.push(read(element)));
  return values.slice(1).filter(Boolean);
};
const TRANS = 'xmlns:t="http://docbook.org/ns/transclusion"';
const LOCAL = 'xmlns:l="http://www.w3.org/2001/XInclude/local-attributes"';

describe('an include without an href', () => {
  const subset = '<!ENTITY one SYSTEM "one.xml"><!ENTITY two SYSTEM "two.xml"><!ENTITY w "Word">';
  const two = '<chapter id="two"><para id="a">&w;</para><para>B</para></chapter>';
  const withOne = (one) =>
    load(book('&one;|&two;', subset), { 'en/one.xml': one, 'en/two.xml': two });

  test.each([
    ['a', 'Word'],
    ['element(/1/3/2)', 'B'],
    ["xpointer(id('two')/para[text()='&w;'])", 'Word'],
  ])('finds %s in a later entity', (pointer, text) => {
    expect(content(withOne(`<chapter>${own(pointer)}</chapter>`))).toBe(`${text}|WordB`);
  });

  test('finds what another one brings in', () => {
    const one = `${own("xpointer(id('c')/para)")}<chapter id="c">${own('a')}</chapter>`;
    expect(content(withOne(one))).toBe('WordWord|WordB');
  });

  test('leaves the ids to the original, unless it sets one', () => {
    const document = withOne(own('two') + own('a', 'set-xml-id="new"'));
    expect(valuesOf(document, idOf)).toEqual(['new', 'two', 'a']);
  });

  test('that finds nothing fails at its own place', () => {
    expect(thrownBy(() => withOne(`\n${own('none')}${own('a')}`))).toMatchObject({
      code: 'INVALID_INCLUDE',
      file: expect.stringMatching(/one\.xml$/),
      line: 2,
    });
  });

  test('counts against the limit', () => {
    const level = (n) => `<para id="p${n + 1}">${own(`p${n}`).repeat(10)}</para>`;
    const master = book(
      `<para id="p0"/>${Array.from({ length: 12 }, (_, n) => level(n)).join('')}`,
    );
    const error = thrownBy(() => load(master, {}, { maxExpansionBytes: 100_000 }));
    expect(error.code).toBe('LIMIT_EXCEEDED');
  });
});

describe('a path into another file', () => {
  test('counts what its entities and includes bring in', () => {
    const files = {
      'en/p.xml': `<!DOCTYPE c [<!ENTITY a "<para>A</para>">]><c>&a;${include('b.xml')}<para>C</para></c>`,
      'en/b.xml': '<para>B</para>',
    };
    const at = (pointer) => content(load(book(include('p.xml', `xpointer="${pointer}"`)), files));
    expect(['element(/1/1)', 'xpointer(/c/para)'].map(at)).toEqual(['A', 'ABC']);
  });

  test.each([false, true])('ignores faults in the rest of it (tolerant: %s)', (tolerant) => {
    const files = {
      'en/p.xml': `<c><para>A</para>${include('none.xml')}${include('manual.xml')}</c>`,
    };
    const master = book(include('p.xml', 'xpointer="element(/1/1)"'));
    const document = load(master, files, { tolerant });
    expect([content(document), document.problems]).toEqual(['A', []]);
  });
});

describe('fragid', () => {
  const text = (fragid) =>
    load(book(`[${include('t.txt', `parse="text/plain" fragid="${fragid}"`)}]`), {
      'en/t.txt': 'a😀\r\nb\r\nc',
    });

  test.each([
    ['line=1,2', 'b\n'],
    ['line=,1', 'a😀\n'],
    ['line=1,', 'b\nc'],
    ['line=2,99', 'c'],
    ['char=1,4;length=6,UTF-8', '😀\nb'],
  ])('%s', (fragid, part) => expect(content(text(fragid))).toBe(`[${part}]`));

  test.each(['line=2,1', 'lines=1', 'line=', 'line=0,1;length=5'])('%s is refused', (fragid) => {
    expect(thrownBy(() => text(fragid)).code).toBe('INVALID_INCLUDE');
  });

  test('that selects nothing is reported', () => {
    expect(text('line=7,9').problems[0].message).toMatch('selects no text');
  });
});

test('attributes in a namespace are copied, and others are not', () => {
  const more = `${LOCAL} xmlns:my="urn:my" l:role="new" my:x="1" arch="arm" set-xml-id=""`;
  const { root } = load(book(include('p.xml', more)), { 'en/p.xml': '<para id="p" role="old"/>' });
  expect(root.children[1].attributes).toEqual({ role: 'new', 'my:x': '1', 'xmlns:my': 'urn:my' });
});

describe('id fix-up', () => {
  const twice = (first, second) =>
    load(book(include('s.xml', `${TRANS} ${first}`) + include('s.xml', `${TRANS} ${second}`)), {
      'en/s.xml':
        '<section id="s"><para id="p"/><xref linkend="p"/><xref linkend="book"/></section>',
    });
  const links = (document) => valuesOf(document, ({ attributes }) => attributes.linkend).join(' ');

  test('gives each inclusion its own ids, and leaves no attribute of its own', () => {
    const document = twice('t:idfixup="auto"', 't:idfixup="suffix" t:suffix="-b"');
    expect(valuesOf(document, idOf)).toEqual(['s---1', 'p---1', 's-b', 'p-b']);
    expect(document.root.children[1].attributes).toEqual({ id: 's---1' });
  });

  test.each([
    ['near', 'p-b book'],
    ['local', 'p-b book-b'],
    ['global', 'p---1 book'],
    ['user', 'p book'],
  ])('with linkscope="%s"', (scope, expected) => {
    const second = `t:idfixup="suffix" t:suffix="-b" t:linkscope="${scope}"`;
    expect(links(twice('t:idfixup="auto"', second))).toBe(`p---1 book ${expected}`);
  });

  test.each(['t:idfixup="suffix"', 't:idfixup="all"', 't:linkscope="far"'])('refuses %s', (bad) => {
    expect(thrownBy(() => twice(bad, '')).code).toBe('INVALID_INCLUDE');
  });
});
