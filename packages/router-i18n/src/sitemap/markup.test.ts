import { createTranslator, thrownBy } from '../../test/translators';
import { renderHreflang, renderSitemap, Router } from '../index';

const create = (options = {}) =>
  new Router({ translator: createTranslator(), locales: ['en', 'de'], ...options }).add(
    'user',
    '@user/:@mode/a&b',
  );
const page = { name: 'user' as const, params: { mode: 'edit' } };
const alternates = create({ hosts: { en: 'a.example', de: 'b.example' } }).alternates(page);

test('alternates are paths, or URLs where the origin is known', () => {
  const router = create({ prefixDefaultLocale: false });
  expect(router.alternates(router.match('/de/benutzer/ansehen/a&b')!)).toEqual([
    { locale: 'en', href: '/user/view/a&b', isDefault: true },
    { locale: 'de', href: '/de/benutzer/ansehen/a&b', isDefault: false },
  ]);
  expect(create({ origin: 'https://a.example/' }).alternates(page)[1]!.href).toBe(
    'https://a.example/de/benutzer/bearbeiten/a&b',
  );
});

test('hreflang links are escaped, and end with x-default', () => {
  expect(renderHreflang(alternates).split('\n')).toEqual([
    '<link rel="alternate" hreflang="en" href="https://a.example/user/edit/a&amp;b" />',
    '<link rel="alternate" hreflang="de" href="https://b.example/benutzer/bearbeiten/a&amp;b" />',
    '<link rel="alternate" hreflang="x-default" href="https://a.example/user/edit/a&amp;b" />',
  ]);
});

test('a sitemap lists each URL once, with all of its alternates', () => {
  const sitemap = renderSitemap([alternates, alternates]);
  expect(sitemap.match(/(?<=<loc>).*(?=<\/loc>)/g)).toEqual([
    'https://a.example/user/edit/a&amp;b',
    'https://b.example/benutzer/bearbeiten/a&amp;b',
  ]);
  expect(sitemap.match(/<xhtml:link /g)).toHaveLength(6);
});

test('relative URLs and overfull sitemaps are refused', () => {
  expect(thrownBy(() => renderHreflang(create().alternates(page))).message).toContain('origin');
  expect(thrownBy(() => renderSitemap(alternates as any)).code).toBe('INVALID_ARGUMENT');
  expect(thrownBy(() => renderSitemap([alternates], { maxUrls: 1 }))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    limit: 1,
    actual: 2,
  });
});
