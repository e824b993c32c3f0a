import { hasWords, languageName, languageTag, numberedLabel, textDirection, wordsFor } from '.';

const TRANSLATIONS =
  'ar bg cs de es fa fr he hu id it ja ko nl pl pt-br ro ru sk sl sr tr uk zh'.split(' ');

test.each(TRANSLATIONS)('%s has every word, and notices of its own', (language) => {
  const { numbered, ...words } = wordsFor(language);
  expect(Object.keys(words)).toEqual(Object.keys(wordsFor('en')));
  expect(Object.values(words)).not.toContain('');
  expect(words.outdatedNotice).not.toBe(wordsFor('en').outdatedNotice);
  expect(numberedLabel({ ...words, numbered }, 'chapter', '12')).toContain('12');
});

test.each([
  ['pt_BR', 'Capítulo'],
  ['pt', 'Capítulo'],
  ['DE-at', 'Kapitel'],
  ['zh_CN.UTF-8', '章'],
  ['iw', 'פרק'],
  ['sv', 'Chapter'],
  ['constructor', 'Chapter'],
])('finds the words for %s', (language, chapter) => {
  expect(wordsFor(language).chapter).toBe(chapter);
  expect(hasWords(language)).toBe(chapter !== 'Chapter');
});

test('puts a number where the language does', () => {
  const labels = ['en', 'ja', 'hu'].map((code) => numberedLabel(wordsFor(code), 'chapter', '3'));
  expect(labels).toEqual(['Chapter 3', '第3章', '3. fejezet']);
  expect(numberedLabel(wordsFor('en'), 'figure', '$&')).toBe('Figure $&');
});

test('knows the direction, tag and name of a language', () => {
  expect(['he', 'fa_IR', 'ur', 'ja'].map(textDirection)).toEqual(['rtl', 'rtl', 'rtl', 'ltr']);
  expect(['pt_br', 'not a tag'].map(languageTag)).toEqual(['pt-BR', 'und']);
  expect(['ja', 'sv', 'not a tag'].map(languageName)).toEqual(['日本語', 'svenska', 'not a tag']);
});
