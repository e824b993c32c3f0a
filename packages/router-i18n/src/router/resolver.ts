import { RouterError } from '../errors/router-error';
import type { Settings } from '../options/common';
import { splitPath } from '../path/split';
import { queryOf, splitOrigin } from '../path/url';
import type { Values } from '../route/params';
import { readParams } from '../route/read';
import { writePath } from '../route/write';
import type { Words } from '../words/words';
import { preferredLocale } from './preference';
import { readForeignValues, readIn, type Reading } from './reading';
import type { RouteSet } from './route-set';
import type { Place, Site, SiteLocale } from './site';
import type { NamedRoute } from './table';
import type { AnyMatch, RequestHints, Resolution } from './types';

interface Target {
  readonly segments: string[];
  readonly host: string | undefined;
  readonly place: Place;
}

/** A page to show, and how it was arrived at. */
interface Outcome {
  readonly reading: Reading;
  readonly locale: SiteLocale;
  readonly negotiated: boolean;
  /** Whether the URL is in that locale throughout. */
  readonly isCanonical: boolean;
}

/** Turns URLs into matches and redirects. */
export class Resolver {
  readonly #site: Site;
  readonly #routes: RouteSet;
  readonly #maxPathLength: number;
  readonly #cookieName: string;

  constructor(site: Site, routes: RouteSet, { maxPathLength, cookieName = 'locale' }: Settings) {
    this.#site = site;
    this.#routes = routes;
    this.#maxPathLength = maxPathLength;
    this.#cookieName = cookieName;
  }

  match(url: string, hints: RequestHints): AnyMatch | null {
    const target = this.#locate(url, hints.host);
    if (!target) return null;
    const { segments, place } = target;
    if (place.locales.length > 1) {
      const outcome = this.#readOwn(target, hints);
      return outcome && toMatch(outcome);
    }
    // With one locale to choose from, there is no need to weigh the words.
    const locale = place.locales[0]!;
    const match = this.#routes.table(locale).find(segments, place.start, readMatch);
    if (match) match.locale = locale.tag;
    return match;
  }

  /** The locales that a URL's host and prefix allow. */
  localesOf(url: string, hints: RequestHints): string[] {
    return this.#locate(url, hints.host)?.place.locales.map(({ tag }) => tag) ?? [];
  }

  /** A URL that leaves its locale open is not given one of those whose words are `missing`. */
  resolve(
    url: string,
    hints: RequestHints,
    missing?: ReadonlySet<string>,
  ): Resolution<AnyMatch> | null {
    const located = this.#locate(url, hints.host);
    if (!located) return null;
    const target = missing?.size ? without(missing, located) : located;
    const own = this.#readOwn(target, hints);
    const read = own ?? this.#readForeign(target, hints);
    if (!read) return null;

    const meant = this.#withForeignValues(read, target, hints);
    const path = meant.isCanonical ? null : this.#canonicalPath(meant, target, hints);
    const outcome = path === null ? own : meant;
    if (!outcome) return null;
    const negotiated = outcome.negotiated || target !== located;
    // A browser keeps a permanent redirect even after its user has chosen another language.
    const status = negotiated ? 307 : 308;
    return {
      match: toMatch(outcome),
      redirect: path === null ? null : { status, location: path + queryOf(url) },
      negotiated,
    };
  }

  #locate(url: string, hostHint: RequestHints['host']): Target | null {
    let host = hostHint ?? undefined;
    let path = url;
    if (url[0] !== '/') {
      const parts = splitOrigin(url);
      host ??= parts[0];
      path = parts[1];
    }
    const segments = splitPath(path, this.#maxPathLength);
    const place = segments && this.#site.locate(segments, host);
    return place && { segments, host, place };
  }

  /** Reads the path in the locales that its host and prefix allow. */
  #readOwn(target: Target, hints: RequestHints): Outcome | null {
    const { segments, place } = target;
    const readings = this.#bestReadings(target, place.locales);
    if (readings.length === 0) return null;
    const reading = this.#prefer(readings, hints);
    const { locale } = reading;
    const isCanonical = !reading.isMisspelt && this.#site.hasOwnPrefix(locale, segments, place);
    return { reading, locale, negotiated: readings.length > 1, isCanonical };
  }

  /** Reads the path in the other locales. A prefix or host still decides where it leads. */
  #readForeign(target: Target, hints: RequestHints): Outcome | null {
    const { locales, hasPrefix } = target.place;
    const others = this.#site.locales.filter((locale) => !locales.includes(locale));
    const readings = this.#bestReadings(target, others);
    if (readings.length === 0) return null;
    const reading = this.#prefer(readings, hints);
    if (!hasPrefix && this.#site.strategy === 'prefix') {
      const negotiated = readings.length > 1;
      return { reading, locale: reading.locale, negotiated, isCanonical: false };
    }
    const offers = locales.map((locale) => ({ locale }));
    const negotiated = offers.length > 1 || readings.some(({ route }) => route !== reading.route);
    return { reading, locale: this.#prefer(offers, hints).locale, negotiated, isCanonical: false };
  }

  /** A variable takes any value, so a word of another locale has passed through it unread. */
  #withForeignValues(outcome: Outcome, target: Target, hints: RequestHints): Outcome {
    const { route } = outcome.reading;
    const params = readForeignValues(outcome.reading, () =>
      this.#site.locales.map((locale) => this.#routes.table(locale).words),
    );
    if (!params) return outcome;
    // A path that is in another locale throughout leads where it would with fixed text.
    const foreign = this.#readForeign(target, hints);
    const chosen =
      foreign?.reading.route === route && !foreign.reading.isMisspelt ? foreign : outcome;
    return { ...chosen, reading: { ...chosen.reading, params }, isCanonical: false };
  }

  #bestReadings({ segments, place }: Target, locales: readonly SiteLocale[]): Reading[] {
    let best: Reading[] = [];
    for (const locale of locales) {
      const reading = readIn(locale, this.#routes.table(locale), segments, place.start);
      if (!reading) continue;
      const lead = reading.score - (best[0]?.score ?? -Infinity);
      if (lead > 0) best = [reading];
      else if (lead === 0) best.push(reading);
    }
    return best;
  }

  #prefer<Offer extends { locale: SiteLocale }>(offers: Offer[], hints: RequestHints): Offer {
    if (offers.length === 1) return offers[0]!;
    const locales = offers.map(({ locale }) => locale);
    const wanted = preferredLocale(locales, hints, this.#cookieName) ?? this.#site.main;
    return offers.find(({ locale }) => locale === wanted) ?? offers[0]!;
  }

  /**
   * The page's own path. It is assembled afresh, so no part of the request can make it name another
   * host; and it is read back, so it can neither loop nor lead to a route that shadows this one.
   */
  #canonicalPath(outcome: Outcome, { host }: Target, hints: RequestHints): string | null {
    const { reading, locale } = outcome;
    const template = this.#routes.table(locale).template(reading.route.name);
    let path: string;
    try {
      path = this.#site.complete(locale, writePath(template, reading.params, false));
    } catch (error) {
      if (error instanceof RouterError) return null;
      throw error;
    }
    const target = this.#locate(path, host);
    const again = target && this.#readOwn(target, hints);
    return again?.isCanonical && again.reading.route === reading.route ? path : null;
  }
}

function without(missing: ReadonlySet<string>, target: Target): Target {
  const { place } = target;
  const locales = place.locales.filter(({ tag }) => !missing.has(tag));
  return locales.length < place.locales.length
    ? { ...target, place: { ...place, locales } }
    : target;
}

function readMatch(
  route: NamedRoute,
  segments: string[],
  start: number,
  words: Words,
): { name: string; params: Values; locale: string } | null {
  const params = readParams(route, segments, start, words);
  return params && { name: route.name, params, locale: '' };
}

function toMatch({ reading, locale }: Outcome): AnyMatch {
  return { name: reading.route.name, params: reading.params, locale: locale.tag };
}
