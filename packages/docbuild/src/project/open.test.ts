import path from 'node:path';
import { book, Site, thrownBy } from '../../test/site';
import { languageOf, openProject } from './open';

const codes = (project) => project.languages.map(({ code }) => code);

test('languages are the folders that are named like one', () => {
  const project = new Site({
    'en/manual.xml.in': book(''),
    'pt_BR/a.xml': '',
    'de/a.xml': '',
    'js/a.js': '',
    'figures/a.png': '',
  }).open();
  expect(codes(project)).toEqual(['en', 'de', 'pt-br']);
  expect(languageOf(project, 'pt_BR').dir).toMatch(/pt_BR$/);
  expect(thrownBy(() => languageOf(project, 'pt'))).toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining('did you mean pt-br?'),
  });
});

test('the master is the one book, whatever its name', () => {
  const site = new Site({
    'en-US/index.xml': '<index/>',
    'en-US/Guide.xml': `<!-- <para> -->${book('')}`,
  });
  expect(site.open()).toMatchObject({
    master: site.path('en-US/Guide.xml'),
    source: { code: 'en-us' },
  });
  site.write({ 'en-US/Other.xml': book('') });
  expect(thrownBy(() => site.open()).message).toMatch('name one of Guide, Other');
  expect(site.open({ book: 'Other' }).master).toBe(site.path('en-US/Other.xml'));
});

test('a lone document has its own language, and one in a language folder has neighbours', () => {
  const site = new Site({
    'notes/a.xml': '<article lang="fr"/>',
    'en/b.xml': book(''),
    'ja/b.xml': book(''),
  });
  expect(openProject({ master: site.path('notes/a.xml') })).toMatchObject({
    root: site.path('notes'),
    source: { code: 'fr' },
  });
  const project = openProject({ master: site.path('ja/b.xml') });
  expect([languageOf(project).code, project.master]).toEqual(['ja', site.path('en/b.xml')]);
});

test('the nearest config names the books and the folders', () => {
  const config = {
    root: 'src',
    buildDir: 'site',
    sourceLanguage: 'de',
    books: { guide: 'g/main.xml' },
  };
  const site = new Site({
    '../docbuild.json': `\ufeff${JSON.stringify(config)}`,
    'de/g/main.xml': book(''),
    'en/x.xml': '',
  });
  const project = site.open();
  expect([project.book, project.buildDir, codes(project)]).toEqual([
    'guide',
    path.join(site.dir, 'site', 'guide'),
    ['de', 'en'],
  ]);
  expect(thrownBy(() => site.open({ book: 'gide' })).message).toMatch('did you mean guide?');
});

test.each([
  ['{\n"splitDepth": 1,\n}', /docbuild\.json:3: /],
  ['{"splitDeph": 1}', /unknown option splitDeph; did you mean splitDepth\?/],
  ['{"theme": {"accent": "red;}"}}', /theme\.accent must be a colour/],
  ['{"links": {"edit": "javascript:x"}}', /links\.edit must be a web or relative URL/],
  ['{"versions": [{"name": "../up"}]}', /versions\[0\]\.name must be/],
  ['{"version": 2}', /version must be 1, not 2/],
  ['[]', /must be an object, not an/],
])('the config %j is refused', (text, message) => {
  const error = thrownBy(() =>
    new Site({ 'docbuild.json': text, 'en/manual.xml': book('') }).open(),
  );
  expect([error.code, error.message]).toEqual(['INVALID_OPTION', expect.stringMatching(message)]);
});

test('a folder with no manual says how to name one', () => {
  expect(thrownBy(() => new Site({ 'a.txt': '' }).open())).toMatchObject({
    code: 'NO_MANUAL',
    message: expect.stringContaining('--master'),
  });
});
