import { createTranslator, WORDS } from '../../test/translators';
import { Router } from '../index';

const create = (words: object = WORDS, locales = ['en', 'de']) =>
  new Router({ translator: createTranslator(words), locales });

test('a sound site has no problems', () => {
  const router = create(WORDS, ['en', 'de', 'de-AT', 'ja'])
    .add('any', '*')
    .add('home', '')
    .add('slug', '@user/:slug')
    .add('id', '@user/:id', { requirements: { id: '\\d+' } })
    .add('edit', '@user/@edit')
    .add('mode', '@archive/:@mode/:page', { defaults: { page: 1 } });
  expect(router.check()).toEqual([]);
});

test('missing translations are listed, even where English stands in', () => {
  const words = { en: { a: 'a', b: 'b', c: 'c', d: 'd', unused: 'u' }, de: { a: '', d: 'x' } };
  const router = create(words)
    .add('one', '@a/:@mode', { requirements: { mode: '(b|new)' } })
    .add('two', 'two/@a/:@mode', { requirements: { mode: '[cd]' } });
  expect(router.check().map(({ locale, id }: any) => `${locale} ${id}`)).toEqual([
    'en new',
    ...['de a', 'de b', 'de new', 'de c'],
  ]);
  expect(router.check()[1]).toEqual({
    kind: 'missing-translation',
    locale: 'de',
    id: 'a',
    routes: ['one', 'two'],
    message: 'de: "a" has no translation',
  });
});

test('a main language without words is taken to be written in ids', () => {
  expect(create({ de: WORDS.de }).add('user', '@user/:@mode').check()).toEqual([]);
});

test('two ids with one translation are listed', () => {
  const router = create({ de: { edit: 'ändern', change: 'a\u0308ndern' } }).add('mode', ':@mode');
  expect(router.check()).toEqual([
    {
      kind: 'duplicate-translation',
      locale: 'de',
      translation: 'ändern',
      ids: ['edit', 'change'],
      message: 'de: "ändern" stands for "edit" and "change"',
    },
  ]);
});

const needing = (a: string) => ({ requirements: { a } });

test.each([
  [['archiv'], ['@archive'], '/de/archiv'],
  [['@user/:b'], ['@user/:a'], '/de/benutzer/:a'],
  [[':a', needing('\\d+')], [':a', needing('\\d+')], '/de/:a'],
  [['@edit'], [':@a', needing('view|edit')], '/de/bearbeiten'],
  [[':@a', needing('\\w+')], [':@a', needing('view')], '/de/ansehen'],
  [['x'], ['x/:a', { defaults: { a: 1 } }], '/de/x'],
  [['x/*'], ['x/*'], '/de/x/*'],
])('%j shadows %j', (first: any, second: any, path) => {
  const router = create(WORDS, ['de']);
  router.add('first', first[0], first[1]).add('second', second[0], second[1]);
  expect(router.check()).toEqual([
    {
      kind: 'shadowed-route',
      locale: 'de',
      route: 'second',
      shadowedBy: 'first',
      path,
      message: `de: "${path}" of route "second" leads to route "first"`,
    },
  ]);
});
