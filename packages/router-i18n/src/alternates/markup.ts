import { escapeMarkup } from '@zf/core';
import { hasMethods, LIMIT, type Rule } from '@zf/core/check';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import { checkArgument, checkOptions, isRecord } from '../options/validate';
import type { Alternate } from '../router/types';

export interface SitemapOptions {
  /** Default: 50,000, the most that search engines read from one file. */
  maxUrls?: number;
}

const PAGES: Rule = [
  'a list of lists of alternates',
  (value) => hasMethods(value, Symbol.iterator),
];
const ALTERNATE: Rule = [
  'an object with locale and href',
  (value) => isRecord(value) && typeof value.locale === 'string' && typeof value.href === 'string',
];

/** The `<link>` elements for a page's `<head>`: one for each locale, and `x-default`. */
export function renderHreflang(alternates: readonly Alternate[]): string {
  return linksOf('link', alternates).join('\n');
}

/** A sitemap with an entry for each page in each locale. A page is the list of its alternates. */
export function renderSitemap(
  pages: Iterable<readonly Alternate[]>,
  options: SitemapOptions = {},
): string {
  checkOptions(options, { maxUrls: LIMIT });
  checkArgument('pages', pages, PAGES);
  const entries = new Map<string, string>();
  for (const alternates of pages) {
    const links = linksOf('xhtml:link', alternates).map((link) => `    ${link}\n`);
    for (const { href } of alternates) {
      entries.set(
        href,
        `  <url>\n    <loc>${escapeMarkup(href)}</loc>\n${links.join('')}  </url>\n`,
      );
    }
  }

  const { maxUrls: limit = 50_000 } = options;
  const actual = entries.size;
  if (actual > limit) {
    const message = `the sitemap has ${actual} URLs; maxUrls is ${limit}, so split the pages up`;
    throw new RouterError('LIMIT_EXCEEDED', message, { option: 'maxUrls', limit, actual });
  }
  return (
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">\n' +
    `${[...entries.values()].join('')}</urlset>\n`
  );
}

function linksOf(element: string, alternates: readonly Alternate[]): string[] {
  checkAlternates(alternates);
  const link = (language: string, href: string): string =>
    `<${element} rel="alternate" hreflang="${escapeMarkup(language)}" href="${escapeMarkup(href)}" />`;
  return [
    ...alternates.map(({ locale, href }) => link(locale, href)),
    ...alternates.filter(({ isDefault }) => isDefault).map(({ href }) => link('x-default', href)),
  ];
}

function checkAlternates(alternates: readonly Alternate[]): void {
  checkArgument('alternates', alternates, ['an array', Array.isArray]);
  for (const entry of alternates) {
    checkArgument('an alternate', entry, ALTERNATE);
    if (!/^https?:\/\//i.test(entry.href)) {
      throw new RouterError(
        'INVALID_ARGUMENT',
        `search engines need absolute URLs, not ${describe(entry.href)}; give the router an origin`,
      );
    }
  }
}
