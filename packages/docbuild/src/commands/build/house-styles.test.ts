import { blocks, book, chapter, convert, include, Site, thrownBy } from '../../../test/site';

const image = (attribute) => `<graphic ${attribute}/>`;

test('xml:base moves includes and images, which are also sought without it', () => {
  const { text, manual, problems } = convert(
    `<article xml:base="a/merged.xml"><title>T</title><section xml:base="b/"><title>S</title>
      ${include('p.xml')}${image('fileref="near.png"')}${image('fileref="top.png"')}
    </section>${include('p.xml')}</article>`,
    {
      files: {
        'en/a/b/p.xml': '<para>inner</para>',
        'en/a/p.xml': '<para>outer</para>',
        'en/a/b/near.png': '1',
        'en/top.png': '2',
      },
    },
  );
  expect(text).toMatch(/inner[^]*outer/);
  expect([manual.images.size, problems]).toEqual([2, []]);
});

test('xml:base cannot lead out of the project', () => {
  const site = new Site({
    'en/manual.xml': book(include('other.xml', 'xml:base="../../"')),
    '../other.xml': '<para/>',
  });
  expect(thrownBy(() => site.load())).toMatchObject({ code: 'UNSAFE_PATH' });
});

test('an xpointer whose filters multiply without end is refused', () => {
  const pointer = `xpointer="xpointer(${'//*['.repeat(12)}1${']'.repeat(12)})"`;
  const site = new Site({
    'en/manual.xml': book(include('p.xml', pointer)),
    'en/p.xml': `<para>${'<code/>'.repeat(50)}</para>`,
  });
  expect(thrownBy(() => site.load())).toMatchObject({ code: 'INVALID_INCLUDE' });
});

test('an image entity lies beside the file that declares it', () => {
  const { manual } = convert(book(image('entityref="i"'), '<!ENTITY % e SYSTEM "e/all.ent">%e;'), {
    files: { 'en/e/all.ent': '<!ENTITY i SYSTEM "i.png" NDATA PNG>', 'en/e/i.png': '1' },
  });
  expect(manual.images.size).toBe(1);
});

test('an entity of a DTD that is not at hand is a warning', async () => {
  const site = new Site({
    'en/index.docbook': `<!DOCTYPE book SYSTEM "dtd/house.dtd">${book('<para>&app;</para>')}`,
  });
  const { warnings } = await site.build();
  expect(warnings.map(({ rule }) => rule)).toEqual(['missing-entity-file', 'undefined-entity']);
  expect(site.main('index.html')).toContain('&amp;app;');
  await expect(site.build({ strict: true })).rejects.toThrow();
});

test('a master may be XML that is named .sgml', () => {
  expect(new Site({ 'lamp-docs.sgml': book('') }).open().master).toMatch(/lamp-docs\.sgml$/);
});

test('a marked section in the text is named as the fault', () => {
  const site = new Site({ 'en/manual.xml': book('\n<![%draft;[<para/>]]>') });
  expect(thrownBy(() => site.load())).toMatchObject({
    line: 2,
    message: expect.stringContaining('marked section'),
  });
});

test('an unknown element that holds refentries is a division', () => {
  const entry = '<refentry id="m"><refnamediv><refname>m</refname></refnamediv></refentry>';
  const { manual } = convert(book(`<x:classref id="c"><title>C</title>${entry}</x:classref>`));
  expect(manual.root.sections).toMatchObject([{ id: 'c', sections: [{ kind: 'refentry' }] }]);
});

test('a fragment may be percent-encoded', () => {
  expect(convert(book(chapter('é', '<para><ulink url="#%C3%A9"/></para>'))).problems).toEqual([]);
});

test.each([
  '<para><author>one <surname>two</surname></author></para>',
  '<para><copyright><year>one</year> two</copyright></para>',
  '<para><keycombo>one+<keycap>two</keycap></keycombo></para>',
  '<para><citerefentry>one two</citerefentry></para>',
  '<simplelist>one<member>two</member></simplelist>',
  '<cmdsynopsis>one<group>two<arg>a</arg></group></cmdsynopsis>',
  '<methodsynopsis>one<methodname>m</methodname><methodparam><type>t</type>two</methodparam></methodsynopsis>',
  '<example><info><title>one</title><legalnotice><para>two</para></legalnotice></info></example>',
  '<qandaentry><title>one</title><question><para>q</para></question><para>two</para></qandaentry>',
  '<glossentry><glossterm>one</glossterm><glossterm>two</glossterm></glossentry>',
  '<biblioentry>one<title>two</title></biblioentry>',
  '<info><cover><para>one two</para></cover></info>',
])('no text is lost from %s', (xml) => {
  expect(blocks(xml).replace(/<[^>]*>/g, '')).toMatch(/one[^]*two/);
});
