import { defaultsStore } from '@zf/core';
import { createInstance } from 'i18next';
import { createTranslator, resetGlobals, thrownBy } from '../../test/translators';
import { Router, RouterError, TranslatableRoute } from '../index';

afterEach(resetGlobals);

const saying = (user: string) => createTranslator({ en: { user } });

describe('the translator', () => {
  test("is the route's own, then that of setTranslate, then the shared default", () => {
    const route = new TranslatableRoute('@user');
    defaultsStore().base.shared = { translator: saying('shared') };
    expect(route.assemble()).toBe('shared');
    TranslatableRoute.setTranslate(saying('static'));
    expect(route.assemble()).toBe('static');
    expect(new TranslatableRoute('@user', { translator: saying('own') }).assemble()).toBe('own');
  });

  test('is needed by translated routes only', () => {
    expect(new TranslatableRoute('@@user/:id').assemble({ id: 1 })).toBe('@user/1');
    for (const route of [
      new TranslatableRoute('@user'),
      new TranslatableRoute('@user', { translator: createInstance() }),
    ]) {
      expect(thrownBy(() => route.assemble())).toBeInstanceOf(RouterError);
      expect(thrownBy(() => route.match('user')).code).toBe('NO_TRANSLATOR');
    }
  });
});

describe('the locale', () => {
  test("follows the translator's language", async () => {
    const translator = createTranslator();
    const route = new TranslatableRoute('@user', { translator });
    expect(route.assemble()).toBe('user');
    await translator.changeLanguage('fr');
    expect(route.assemble()).toBe('utilisateur');
  });

  test('follows a default that is scoped to a request', async () => {
    const route = new TranslatableRoute('@user', { translator: createTranslator() });
    const inScope = (locale: string) =>
      defaultsStore().scope.run([{ shared: { locale }, components: new Map() }], async () => {
        await Promise.resolve();
        return route.assemble();
      });
    expect(await Promise.all([inScope('de'), inScope('fr')])).toEqual(['benutzer', 'utilisateur']);
  });
});

describe('a one-time locale', () => {
  const translator = createTranslator();
  const route = new TranslatableRoute<string>('@user/:id', { translator });
  const router = new Router({ translator, locales: ['en', 'de'] }).add('user', '@user');

  test.each([
    ['throws', () => thrownBy(() => route.assemble({}))],
    ['has bad arguments', () => thrownBy(() => route.assemble(null as any))],
    ['names a locale', () => expect(route.assemble({ id: 1 }, { locale: 'en' })).toBe('user/1')],
    ['is untranslated', () => new TranslatableRoute('a').assemble()],
    ["is a router's", () => expect(router.assemble('user')).toBe('/de/benutzer')],
  ])('is used up by an assembly that %s', (_, assemble) => {
    TranslatableRoute.setOneTimeLocale('de');
    assemble();
    expect(route.assemble({ id: 1 })).toBe('user/1');
  });

  test('is neither used nor used up by anything else', () => {
    TranslatableRoute.setOneTimeLocale('de');
    expect(route.match('benutzer/1')).toBeNull();
    router.alternates(router.resolve('/de/user')!.match);
    expect(route.assemble({ id: 1 })).toBe('benutzer/1');
  });
});

test.each(['reqs', 'requirements'])('a route is built from plain config with %s', (key) => {
  const config = { route: '@archive/:year', defaults: { year: '2000' }, [key]: { year: '\\d+' } };
  const route = TranslatableRoute.getInstance(config, {
    translator: createTranslator(),
    locale: 'de',
  });
  expect(route.match('archiv')).toEqual({ year: '2000' });
  expect(route.match('archiv/x')).toBeNull();
});

test("the component's defaults apply", () => {
  defaultsStore().base.components.set('router-i18n', { maxPathLength: 2, locales: ['de'] });
  expect(new TranslatableRoute(':a').match('abc')).toBeNull();
  expect(new Router().locales).toEqual(['de']);
});

test.each([
  [{ default: {} }, 'unknown option default; did you mean defaults?'],
  [{ translator: {} }, 'translator must be an i18next instance, not an object'],
  [{ maxPathLength: '9' }, 'maxPathLength must be a whole number above 0, or Infinity, not "9"'],
  [{ defaults: { id: [] } }, 'defaults.id must be a string, number, boolean or null'],
  [{ requirements: { di: 'x' } }, '":id" has no such variable; did you mean "id"?'],
  [{ requirements: { id: 1 } }, 'requirements.id must be a RegExp'],
  [{ requirements: { id: 'a)|(b' } }, 'option requirements.id: Invalid regular expression'],
])('the options %j are refused', (options: any, message) => {
  expect(thrownBy(() => new TranslatableRoute(':id', options))).toMatchObject({
    code: 'INVALID_OPTION',
    message: expect.stringContaining(message),
  });
});

test('arguments of the wrong type are refused', () => {
  const Route: any = TranslatableRoute;
  const route = new Route('a');
  const codes = [
    () => new Route(1),
    () => Route.setTranslate({}),
    () => Route.setOneTimeLocale(1),
    () => Route.getInstance('a'),
    () => route.match(undefined),
    () => route.match('a', 'de'),
    () => route.assemble({}, true),
    () => route.assemble({}, { locale: 1 }),
    () => route.assemble({}, { encode: 'no' }),
    () => Route.getInstance({}),
  ].map((call) => thrownBy(call).code);
  expect(codes).toEqual([...Array(7).fill('INVALID_ARGUMENT'), ...Array(3).fill('INVALID_OPTION')]);
});
