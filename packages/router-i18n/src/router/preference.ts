import type { Rule } from '@zf/core/check';
import { parseAcceptLanguage, readCookie } from '../locale/headers';
import { closestTag } from '../locale/tag';
import { checkCallOptions } from '../options/validate';
import type { SiteLocale } from './site';
import type { RequestHints } from './types';

const HINT: Rule = ['a string', (value) => value === null || typeof value === 'string'];
const HINT_RULES = {
  host: HINT,
  locale: HINT,
  cookie: HINT,
  acceptLanguage: HINT,
} satisfies Record<keyof RequestHints, Rule>;

/** The offer that the visitor would most like, if the request asks for any of them. */
export function preferredLocale(
  offers: readonly SiteLocale[],
  { locale, cookie, acceptLanguage }: RequestHints,
  cookieName: string,
): SiteLocale | undefined {
  const chosen = cookie && readCookie(cookie, cookieName);
  for (const tag of [locale, chosen, ...parseAcceptLanguage(acceptLanguage ?? '')]) {
    const offer = tag && closestTag(tag, offers);
    if (offer) return offer;
  }
  return undefined;
}

export function checkHints(hints: RequestHints): void {
  checkCallOptions(hints, HINT_RULES);
}
