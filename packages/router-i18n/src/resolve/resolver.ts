import { RouterError } from '../errors/router-error';
import type { Values } from '../options/params';
import { suffixOf, withoutSuffix } from '../path/url';
import { reuse } from '../route/assembly';
import type { Definition } from '../route/definition';
import { readParams } from '../route/read';
import { writePath } from '../route/write';
import type { SiteLocale } from '../site/domain';
import { isBareOn, type Site } from '../site/site';
import type { Words } from '../words/words';
import { preferredLocale } from './preference';
import { readForeignValues, readIn, type Reading } from './reading';
import type { Leniency, RouteSet } from './route-set';
import { toTarget, type Target } from './target';
import type { AnyMatch, RequestHints, Resolution } from './types';

/** A page to show, and how it was arrived at. */
export interface Outcome {
  readonly reading: Reading;
  readonly locale: SiteLocale;
  /** The locales that the URL fits equally well. Among several, the headers chose. */
  readonly choices: readonly SiteLocale[];
  readonly negotiated: boolean;
  /** Whether the URL is the page's present one. */
  isCanonical: boolean;
  /** What to serve in place of a redirect that would not lead to the page. */
  asIs: Outcome | null;
}

/** Turns URLs into matches and redirects. */
export class Resolver {
  readonly site: Site;
  readonly routes: RouteSet;
  readonly maxPathLength: number;

  constructor(site: Site, routes: RouteSet, maxPathLength: number) {
    this.site = site;
    this.routes = routes;
    this.maxPathLength = maxPathLength;
  }

  locate(url: string, hints: RequestHints): Target | null {
    return toTarget(this.site, url, hints, this.maxPathLength);
  }

  match(target: Target): AnyMatch | null {
    const { segments, place } = target;
    const locale = place.locales[0];
    if (!locale || place.locales.length > 1) {
      const outcome = this.#readOwn(target);
      return outcome && toMatch(outcome);
    }
    // With one locale to choose from, there is no need to weigh the words.
    const match = this.routes.table(locale).find(segments, place.start, readMatch);
    if (match) match.locale = locale.tag;
    return match;
  }

  resolve(target: Target): Resolution<AnyMatch> | null {
    const outcome = this.read(target);
    return outcome && this.finish(target, outcome);
  }

  /** The page that a URL means, be it in the present words or not. */
  read(target: Target): Outcome | null {
    if (this.site.isExcluded(target.segments)) return this.#readExcluded(target);
    const own = this.#readOwn(target, 'aliases');
    const read =
      own ??
      this.#readForeign(target, 'aliases') ??
      this.#readOwn(target, 'fallbacks') ??
      this.#readForeign(target, 'fallbacks');
    if (!read) return null;
    const meant = this.#detect(this.#withForeignValues(read, target), target);
    meant.asIs = own;
    return meant;
  }

  /** Adds the redirect, if the URL is not the page's present one. */
  finish(target: Target, meant: Outcome): Resolution<AnyMatch> | null {
    const location = meant.isCanonical ? null : this.#canonicalUrl(meant, target);
    const outcome = meant.isCanonical || location !== null ? meant : meant.asIs;
    if (!outcome) return null;
    const { negotiated, locale } = outcome;
    const { domain, prefix } = target.place;
    // A browser keeps a permanent redirect even after its user has chosen another language, and
    // would not come by `/en` again to have the cookie set.
    const setsCookie =
      prefix.length > 0 && isBareOn(domain, locale) && this.site.detectsOnBarePaths();
    const status = negotiated || setsCookie ? 307 : 308;
    return {
      match: toMatch(outcome),
      redirect: location === null ? null : { status, location: location + suffixOf(target.path) },
      negotiated,
    };
  }

  /** Reads the path in the locales that its host and prefix allow. */
  #readOwn(target: Target, leniency?: Leniency): Outcome | null {
    const { segments, place } = target;
    const outcome = this.#choose(this.#bestReadings(target, place.locales, leniency), target);
    if (!outcome || outcome.reading.isOutdated) return outcome;
    outcome.isCanonical =
      this.site.hasOwnPrefix(outcome.locale, segments, place) && this.#hasRightSlash(target);
    return outcome;
  }

  /** Reads the path in the other locales. A prefix or host still decides where it leads. */
  #readForeign(target: Target, leniency: Leniency): Outcome | null {
    const { locales, prefix, domain } = target.place;
    const others = this.site.locales.filter((locale) => !locales.includes(locale));
    const readings = this.#bestReadings(target, others, leniency);
    if (prefix.length === 0 && this.site.strategy === 'prefix') {
      const local = readings.filter(({ locale }) => domain.locales.includes(locale));
      if (local.length > 0) return this.#choose(local, target);
    }
    const reading = this.#choose(readings, target)?.reading;
    if (!reading) return null;
    const negotiated =
      locales.length > 1 || readings.some(({ route }) => route.name !== reading.route.name);
    const locale = this.#prefer(locales, target);
    return { reading, locale, choices: locales, negotiated, isCanonical: false, asIs: null };
  }

  /** An excluded path is served as it is, and only by a route that starts with fixed text. */
  #readExcluded(target: Target): Outcome | null {
    const { place } = target;
    const accepts = (route: Definition): boolean =>
      (route.parts[0]?.kind ?? 'variable') !== 'variable' && target.accepts?.(route) !== false;
    const locales = place.prefix.length > 0 ? place.locales : [place.domain.main];
    const outcome = this.#choose(this.#bestReadings({ ...target, accepts }, locales), target);
    return outcome && { ...outcome, isCanonical: true };
  }

  /** A variable takes any value, so a word of another locale has passed through it unread. */
  #withForeignValues(outcome: Outcome, target: Target): Outcome {
    const { route, params } = outcome.reading;
    const ids = readForeignValues(outcome.reading, () => [
      ...this.site.locales.map((locale) => this.routes.table(locale).words),
      this.routes.lenientTable(outcome.locale, 'fallbacks').words,
    ]);
    if (!ids) return outcome;
    // A path that is in another locale throughout leads where it would with fixed text.
    const foreign = this.#readForeign(target, 'aliases');
    const chosen =
      foreign?.reading.route.name === route.name && !foreign.reading.isOutdated ? foreign : outcome;
    const reading = { ...chosen.reading, params: reuse(params, ids) as Values };
    return { ...chosen, reading, isCanonical: false };
  }

  /** Leads from a URL of an unprefixed main language to the locale that the visitor prefers. */
  #detect(outcome: Outcome, target: Target): Outcome {
    const { segments, place } = target;
    const { domain } = place;
    const { detectLocale } = this.site;
    const applies =
      detectLocale === 'everywhere' || (detectLocale === 'root' && segments.length === place.start);
    if (!applies || place.prefix.length > 0 || !isBareOn(domain, outcome.locale)) return outcome;
    // The page of a slug may be absent in the other locale.
    if (this.routes.get(outcome.reading.route.name).slugs.length > 0) return outcome;
    const locale = this.#prefer(domain.locales, target);
    const isCanonical = outcome.isCanonical && locale === outcome.locale;
    return { ...outcome, locale, negotiated: true, isCanonical };
  }

  #bestReadings(target: Target, locales: readonly SiteLocale[], leniency?: Leniency): Reading[] {
    const { segments, place, accepts } = target;
    let best: Reading[] = [];
    for (const locale of locales) {
      const table = leniency
        ? this.routes.lenientTable(locale, leniency)
        : this.routes.table(locale);
      const reading = readIn(locale, table, segments, place.start, accepts);
      if (!reading) continue;
      const lead = reading.score - (best[0]?.score ?? -Infinity);
      if (lead > 0) best = [reading];
      else if (lead === 0) best.push(reading);
    }
    return best;
  }

  #choose(readings: Reading[], target: Target): Outcome | null {
    const choices = readings.map(({ locale }) => locale);
    const locale = this.#prefer(choices, target);
    const reading = readings[choices.indexOf(locale)];
    if (!reading) return null;
    return {
      reading,
      locale,
      choices,
      negotiated: choices.length > 1,
      isCanonical: false,
      asIs: null,
    };
  }

  #prefer(offers: readonly SiteLocale[], { hints, place }: Target): SiteLocale {
    const { main } = place.domain;
    return offers.length > 1
      ? preferredLocale(this.site, offers, main, hints)
      : (offers[0] ?? main);
  }

  #hasRightSlash({ path, hints, segments }: Target): boolean {
    if (this.site.trailingSlash === undefined || segments.length === 0) return true;
    const bare = withoutSuffix(path);
    // `/app` and `/app/` both arrive as `/` once their prefix is stripped.
    if (hints.strippedPrefix && bare.length <= 1) return true;
    return bare.endsWith('/') === this.site.endsInSlash(segments.at(-1) ?? '');
  }

  /**
   * The page's own URL. It is assembled afresh, so no part of the request can make it name another
   * host; and it is read back, so it can neither loop nor lead to a route that shadows this one.
   */
  #canonicalUrl({ reading, locale }: Outcome, { place, host, hints }: Target): string | null {
    const { site, routes } = this;
    const { name } = reading.route;
    const isLocal = place.domain.locales.includes(locale);
    let url: string;
    try {
      const path = writePath(routes.template(name, locale), reading.params, false);
      url = isLocal
        ? site.complete(locale, path, place.domain)
        : (locale.origin ?? '') + site.complete(locale, path);
    } catch (error) {
      if (error instanceof RouterError) return null;
      throw error;
    }
    const target = this.locate(url, {
      ...hints,
      host: isLocal ? host : null,
      strippedPrefix: null,
    });
    // A route with slugs passes on a URL whose slug it does not know.
    const accepts = (route: Definition): boolean =>
      route.name === name || routes.get(route.name).slugs.length === 0;
    const again = target && this.#readOwn({ ...target, accepts }, 'aliases');
    return again?.isCanonical && again.reading.route.name === name ? url : null;
  }
}

function readMatch(
  route: Definition,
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
