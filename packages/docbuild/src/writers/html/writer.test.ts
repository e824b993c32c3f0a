import { book, chapter, include, section, Site } from '../../../test/site';

const pages = (site) => Object.keys(site.snapshot()).filter((name) => name.endsWith('.html'));
const notices = (site, name) => site.read(name).match(/(?<=data-notice=")[^"]*/g) ?? [];

test.each([
  [0, ['c.html', 'index.html']],
  [1, ['c.html', 'index.html', 's.html']],
  [2, ['c.html', 'index.html', 's.html', 't.html']],
])('a split depth of %d gives %j', async (splitDepth, names) => {
  const site = new Site({ 'en/manual.xml': book(chapter('c', section('s', section('t', '')))) });
  await site.build({ config: { splitDepth } });
  expect(pages(site)).toEqual(names);
});

test('pages lead to their neighbours and their own sections', async () => {
  const site = new Site({
    'en/manual.xml': book(chapter('c', section('s', section('t', ''))) + chapter('d', '')),
  });
  await site.build();
  const html = site.read('s.html');
  for (const part of [
    'href="c.html" rel="prev"',
    'href="d.html" rel="next"',
    'href="s.html" aria-current="page"',
    '<li><a href="#t">',
  ]) {
    expect(html).toContain(part);
  }
});

test('a list of reference entries gives their purposes, and a wrapped index has no page', async () => {
  const entry =
    '<refentry id="r"><refnamediv><refname>r</refname><refpurpose>to read</refpurpose></refnamediv></refentry>';
  const site = new Site({
    'en/manual.xml': book(entry + chapter('c', '<index><para>x</para></index>')),
  });
  await site.build();
  expect(pages(site)).toEqual(['c.html', 'index.html', 'r.html']);
  expect(site.main('index.html')).toContain('<span class="summary">to read</span>');
});

test('no id becomes a path, and none takes the file of another', async () => {
  const ids = ['../../up', 'index', 'Same', 'same', 'CON', '日本', '語', 'x'.repeat(400)];
  const site = new Site({ 'en/manual.xml': book(ids.map((id) => chapter(id, '')).join('')) });
  await site.build();
  const names = pages(site);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length + 1);
  expect(names.filter((name) => !/^(?!con\.)\w[\w.-]{0,140}$/i.test(name))).toEqual([]);
});

test("a document's text never becomes markup", async () => {
  const evil = '&lt;/title>&lt;img src=x>&quot; onx=&quot;1';
  const content = `<para id="p${evil}">${evil}<ulink url="${evil}"/><indexterm><primary>${evil}</primary></indexterm></para><programlisting language="${evil}">${evil}</programlisting>`;
  const site = new Site({
    'en/manual.xml': `<book><title>${evil}</title><chapter id="${evil}" label="${evil}"><title>${evil}</title>${content}</chapter></book>`,
    'comments.html': '<i title="{title}">{id}</i>',
  });
  const config = {
    links: { issue: 'https://example.org/?t={title}' },
    comments: { template: site.path('comments.html') },
  };
  await site.build({ config });
  for (const name of pages(site)) expect(site.read(name)).not.toMatch(/<img|<[^<>]*" onx="/);
});

describe('a translation', () => {
  const files = {
    'en/manual.xml': book(
      ['whole', 'missing', 'nested', 'snippet', 'figure', 'broken']
        .map((name) => include(`${name}.xml`))
        .join(''),
      '<!ENTITY % s SYSTEM "snippets.ent">%s;',
    ),
    'en/snippets.ent': '<!ENTITY a "English A"><!ENTITY b "English B">',
    'he/snippets.ent': '<!ENTITY a "Hebrew A">',
    'en/missing.xml': chapter('missing', '<para>English only</para>'),
    'en/part.xml': '<para>English part</para>',
    'en/f.png': 'png',
    'en/broken.xml': chapter('broken', '<para>English instead</para>'),
    'he/broken.xml': '<chapter>\n<para></chapter>',
  };
  for (const language of ['en', 'he']) {
    files[`${language}/whole.xml`] = chapter('whole', '<para>&a;</para>');
    files[`${language}/nested.xml`] = chapter('nested', include('part.xml'));
    files[`${language}/snippet.xml`] = chapter('snippet', '<para>&b;</para>');
    files[`${language}/figure.xml`] = chapter('figure', '<graphic fileref="f.png"/>');
  }

  test('falls back to English, and each page says how far', async () => {
    const site = new Site(files);
    const { warnings } = await site.build({ language: 'he' });
    expect(warnings).toMatchObject([
      { rule: 'malformed-xml', file: site.path('he/broken.xml'), line: 2 },
    ]);
    for (const [name, text, notice] of [
      ['whole', 'Hebrew A', []],
      ['missing', 'English only', ['untranslated']],
      ['nested', 'English part', ['partly-translated']],
      ['snippet', 'English B', ['partly-translated']],
      ['figure', 'images/f.png', ['partly-translated']],
      ['broken', 'English instead', ['untranslated']],
    ]) {
      expect([
        name,
        site.main(`${name}.html`).includes(text),
        notices(site, `${name}.html`),
      ]).toEqual([name, true, notice]);
    }
    expect(site.read('missing.html')).toMatch(
      /<html lang="he" dir="rtl">[^]*<section [^>]*lang="en" dir="ltr"/,
    );
  });

  test('that is malformed fails a strict build', async () => {
    await expect(new Site(files).build({ language: 'he', strict: true })).rejects.toMatchObject({
      code: 'MALFORMED_XML',
      line: 2,
    });
  });

  test('with malformed snippets uses the English ones', async () => {
    const site = new Site({ ...files, 'he/snippets.ent': '<!ENTITY a "Hebrew A>' });
    await site.build({ language: 'he' });
    expect(site.main('whole.html')).toContain('English A');
  });

  test('says where it is outdated', async () => {
    const { stamp } = await import('../../commands/stamp/stamp');
    const site = new Site(files);
    await stamp({ as: 'translated', root: site.root, files: [site.path('he/whole.xml')] });
    site.write({ 'en/whole.xml': chapter('whole', '<para>New</para>') });
    await site.build({ language: 'all' });
    expect(site.main('he/whole.html')).toMatch(
      /data-notice="outdated">[^<]*<a href="\.\.\/en\/whole\.html"/,
    );
  });
});

test('a renamed id keeps its links and its comments', async () => {
  const site = new Site({
    'en/manual.xml': book(include('sub/c.xml')),
    'en/sub/c.xml': `\n${chapter('new', section('s', section('inner', '')))}`,
    'comments.html': '<div data-thread="{language}/{id}"></div>',
    'docbuild.json': JSON.stringify({
      redirects: { older: 'new', oldest: 'older', was: 'inner', lost: 'nowhere', a: 'b', b: 'a' },
      comments: { template: 'comments.html' },
      links: {
        edit: 'https://example.org/edit/{path}#L{line}',
        issue: 'https://example.org/new?title={title}',
      },
    }),
  });
  const { warnings } = await site.build();
  expect(warnings.map(({ rule }) => rule)).toEqual(Array(3).fill('broken-redirect'));
  expect(site.read('oldest.html')).toContain('url=new.html');
  expect(site.read('was.html')).toContain('url=s.html#inner');
  expect(site.main('s.html')).toContain('<span id="was"></span><section id="inner"');
  for (const part of [
    'data-thread="en/oldest"',
    'https://example.org/edit/en/sub/c.xml#L2',
    '?title=Title%20of%20new',
  ]) {
    expect(site.main('new.html')).toContain(part);
  }
});

test('a theme adds to the built-in one', async () => {
  const theme = { accent: '#a21', css: 'own.css', logo: 'logo.svg' };
  const site = new Site({
    'en/manual.xml': book(''),
    'own.css': 'h1{color:red}',
    'logo.svg': '<svg/>',
    'docbuild.json': JSON.stringify({ theme }),
  });
  await site.build();
  expect(site.read('assets/manual.css')).toMatch(/light-dark\(#a21[^]*h1\{color:red\}$/);
  expect([
    site.read('index.html').includes('src="assets/logo.svg"'),
    site.read('assets/logo.svg'),
  ]).toEqual([true, '<svg/>']);
});
