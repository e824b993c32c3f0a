import { createTranslator, resetGlobals } from '../test/translators';
import { TranslatableRoute } from './index';

afterEach(resetGlobals);

function setUp(lng: string) {
  TranslatableRoute.setTranslate(createTranslator(undefined, { lng }));
  return new TranslatableRoute('@user/:@mode/:id');
}

test('UC-01: a route is created after setTranslate', () => {
  expect(setUp('en').variables).toEqual(['mode', 'id']);
});

test("UC-02: it assembles in the translator's language", () => {
  expect(setUp('en').assemble({ mode: 'edit', id: 1 })).toBe('user/edit/1');
});

test('UC-03: a one-time locale changes one assembly', () => {
  const route = setUp('en');
  TranslatableRoute.setOneTimeLocale('de_DE');
  expect(route.assemble({ mode: 'edit', id: 1 })).toBe('benutzer/bearbeiten/1');
  expect(route.assemble({ mode: 'edit', id: 1 })).toBe('user/edit/1');
});

test("UC-04: it matches in the translator's language", () => {
  expect(setUp('de').match('benutzer/bearbeiten/1')).toStrictEqual({ mode: 'edit', id: '1' });
});
