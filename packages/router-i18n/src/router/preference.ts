import { parseAcceptLanguage, readCookie } from '../locale/headers';
import { closestTag } from '../locale/tag';
import { invalidArgument, invalidOption, isRecord } from '../options/validate';
import type { SiteLocale } from './site';
import type { RequestHints } from './types';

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
  if (!isRecord(hints)) throw invalidArgument('options', 'an object', hints);
  checkHint('host', hints.host);
  checkHint('locale', hints.locale);
  checkHint('cookie', hints.cookie);
  checkHint('acceptLanguage', hints.acceptLanguage);
}

function checkHint(option: string, value: unknown): void {
  if (value != null && typeof value !== 'string') throw invalidOption(option, 'a string', value);
}
