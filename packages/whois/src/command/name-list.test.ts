import { parseNameList } from './name-list';

test.each([
  'a.com\nb.de',
  '# mine\n\n  a.com  # first\nb.de\n\n\x1a',
  'sep=;\nDomain;;\n"a.com";;\n;;\nb.de;;\n',
  'Names to check, 2026\n\n"Domain name"\n,a.com\n,b.de\u00a0\n',
])('reads %j', (text) => expect(parseNameList(text, 'f').names).toEqual(['a.com', 'b.de']));

test('only lines above the first name are headings', () => {
  expect(parseNameList('Domain\nAS7\noops\n::1\nhttp://a.com/b,c#d', 'f')).toEqual({
    skipped: ['Domain'],
    names: ['AS7', 'oops', '::1', 'http://a.com/b,c#d'],
  });
});

test('a second column is an error, with its line', () => {
  expect(() => parseNameList('a.com\nb.de,Bob', 'f.csv')).toThrow(
    'f.csv: line 2: expected one name',
  );
});

test.each(['fern .example', 'fern. example', 'fern.', '.example', 'fern..example'])(
  'the mistyped first name %j is not taken for a heading',
  (name) => expect(parseNameList(`${name}\nb.de`, 'f').names).toEqual([name, 'b.de']),
);

test('a list of labels keeps its first one, but not a heading', () => {
  expect(parseNameList('Name\nfern\nmoss', 'f', { hasLabels: true }).names).toEqual([
    'fern',
    'moss',
  ]);
  expect(parseNameList('fern\nmoss', 'f', { hasLabels: true }).names).toEqual(['fern', 'moss']);
});
