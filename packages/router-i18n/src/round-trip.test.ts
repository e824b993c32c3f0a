import fc from 'fast-check';
import { createTranslator } from '../test/translators';
import { Router, TranslatableRoute } from './index';

const LOCALES = ['en', 'de', 'de-AT', 'ja'];
const IDS = ['user', 'edit', 'view', 'a.b', 'ns:c', '$t(user)'];
const ORIGIN = 'https://site.example';

const awkward = fc.string({
  unit: fc.constantFrom(...'./\\%2Ee?#+: \t\u0308u', 'de', '__proto__'),
});
const anyText = fc.oneof(awkward, fc.string({ unit: 'binary' }));
const value = anyText.filter((text) => !['', '.', '..'].includes(text));
// The fixed ones make ids share a translation, or have none that is usable.
const translation = fc.oneof(
  anyText.map((text) => `~${text}`),
  fc.constantFrom('same', '', '..'),
);
const bundle = fc.dictionary(fc.constantFrom(...IDS), translation);
const translator = fc
  .record(Object.fromEntries(LOCALES.map((locale) => [locale, bundle])))
  .map((words) => createTranslator(words));

const unknownValue = value.filter((text) => !text.startsWith('~') && text !== 'same');
const params = fc
  .tuple(
    fc.array(fc.tuple(value, fc.oneof(value, fc.constant(''))), { maxLength: 3 }),
    fc.record({
      id: value,
      mode: fc.oneof(fc.constantFrom(...IDS), unknownValue),
      page: fc.oneof(fc.constant('1'), value),
    }),
  )
  .map(([pairs, variables]) => ({ ...Object.fromEntries(pairs), ...variables }));

const pattern = fc.constantFrom(':id/@user/:@mode/:page/*', '@a.b/c++/:id/:page/:@mode/*');
const defaults = { mode: 'view', page: '1' };

test('a route matches what it assembles, in every locale', () => {
  fc.assert(
    fc.property(translator, pattern, params, fc.boolean(), (translator, pattern, given, encode) => {
      const route = new TranslatableRoute<string, any>(pattern, { translator, defaults });
      for (const locale of LOCALES) {
        const path = route.assemble(given, { locale, encode });
        expect(route.match(path, { locale })).toEqual(given);
        // A browser must not see another shape in it.
        const { origin, pathname } = new URL(path, ORIGIN);
        expect([origin, route.match(pathname, { locale })]).toEqual([ORIGIN, given]);
      }
    }),
    { numRuns: 300 },
  );
});

test.each([
  { prefixDefaultLocale: true },
  { prefixDefaultLocale: false, basePath: '/app' },
  { hosts: Object.fromEntries(LOCALES.map((locale) => [locale, `${locale}.example`])) },
])('a router with %j matches what it assembles, and never redirects it', (options) => {
  fc.assert(
    fc.property(translator, pattern, params, (translator, pattern, given) => {
      const router = new Router({ translator, locales: LOCALES, origin: ORIGIN, ...options });
      router.add('page', pattern as string, { defaults });
      for (const locale of LOCALES) {
        const url = new URL(router.assemble('page', given, { locale, absolute: true }));
        const match = { name: 'page', params: given, locale };
        expect(router.match(url)).toEqual(match);
        expect(router.resolve(url)).toEqual({ match, redirect: null, negotiated: false });
      }
    }),
  );
});

test.each([{}, { prefixDefaultLocale: false }, { strategy: 'words' as const }])(
  'with %j, any URL is answered, and a redirect stays on the site and ends there',
  (options) => {
    const router = new Router({ translator: createTranslator(), locales: ['en', 'de'], ...options })
      .add('user', '@user/:@mode/*', { defaults: { mode: 'view' } })
      .add('page', ':slug/@about')
      .add('slug', ':slug');
    const piece = fc.constantFrom(
      ...['en', 'de', 'DE', 'user', 'benutzer', 'edit', 'bearbeiten', 'about', 'über-uns', ''],
      ...['other.example', '\\other.example', '%2Fother.example', '%5C', '\t', 'https:', '%'],
    );
    const url = fc
      .tuple(fc.array(piece, { maxLength: 4 }), fc.oneof(fc.constant(''), anyText))
      .map(([pieces, query]) => `/${pieces.join('/')}?${query}`);
    let redirects = 0;
    fc.assert(
      fc.property(url, (url) => {
        const { match, redirect } = router.resolve(url) ?? {};
        if (match) expect(router.alternates(match)).toHaveLength(2);
        if (!redirect) return;
        redirects++;
        expect(redirect.location).toMatch(/^\/(?![/\\])[!-~]*$/);
        expect(new URL(redirect.location, ORIGIN).origin).toBe(ORIGIN);
        expect(router.resolve(redirect.location)).toMatchObject({ match, redirect: null });
      }),
      { numRuns: 3000 },
    );
    expect(redirects).toBeGreaterThan(10);
  },
);
