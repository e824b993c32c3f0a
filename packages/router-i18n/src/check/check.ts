import type { RouteSet } from '../router/route-set';
import type { Site } from '../router/site';
import type { Problem } from './problem';
import { findShadowed } from './shadows';
import { findDuplicates, findMissing, findUsedIds } from './translations';

export function checkRoutes(site: Site, set: RouteSet): Problem[] {
  const routes = set.all;
  const knownIds = new Set(site.locales.flatMap((locale) => set.table(locale).words.ids()));
  const used = findUsedIds(routes, [...knownIds]);

  return site.locales.flatMap((locale) => {
    const table = set.table(locale);
    const own = set.isTranslated ? set.source.ownWords(locale.tag) : table.words;
    // A main language with no words at all is the one that the ids are written in.
    const isWrittenInIds = locale === site.main && own.ids().length === 0;
    return [
      ...(isWrittenInIds ? [] : findMissing(locale.tag, own, used)),
      ...findDuplicates(locale.tag, table.words, used),
      ...findShadowed(locale, table, routes),
    ];
  });
}
