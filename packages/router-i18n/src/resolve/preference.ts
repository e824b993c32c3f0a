import type { Rule } from '@zf/core/check';
import { readCookie } from '../locale/headers';
import { negotiate } from '../locale/negotiate';
import { closestTag } from '../locale/tag';
import { checkCallOptions } from '../options/validate';
import type { SiteLocale } from '../site/domain';
import type { Site } from '../site/site';
import type { RequestHints } from './types';

const HINT: Rule = ['a string', (value) => value === null || typeof value === 'string'];
const HINT_RULES = {
  host: HINT,
  locale: HINT,
  cookie: HINT,
  acceptLanguage: HINT,
  strippedPrefix: HINT,
} satisfies Record<keyof RequestHints, Rule>;

/** The offer that the visitor would most like; or else `main`, unless the visitor refuses it. */
export function preferredLocale(
  site: Site,
  offers: readonly SiteLocale[],
  main: SiteLocale,
  hints: RequestHints,
): SiteLocale {
  const { cookie, acceptLanguage }: RequestHints = site.detectLocale === 'never' ? {} : hints;
  for (const tag of [hints.locale, cookie && readCookie(cookie, site.cookieName)]) {
    const offer = tag && (closestTag(tag, offers) ?? negotiate(tag, offers).best);
    if (offer) return offer;
  }
  const { best, acceptable } = negotiate(acceptLanguage ?? '', offers);
  const rest = acceptable.length > 0 ? acceptable : offers;
  return best ?? (rest.includes(main) ? main : (rest[0] ?? main));
}

/** Refuses an unknown or mistyped hint. */
export function checkHints(hints: RequestHints): void {
  checkCallOptions(hints, HINT_RULES);
}
