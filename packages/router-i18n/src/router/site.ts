import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import { closestTag, foldTag } from '../locale/tag';
import type { RouterOptions } from '../options/types';
import { encodeLiteral } from '../path/encode';
import { toNfc } from '../path/unicode';
import { readSiteOptions, type Strategy } from './site-options';

export interface SiteLocale {
  /** The tag as results and URLs show it, and as it is compared. */
  readonly tag: string;
  readonly key: string;
  readonly index: number;
  /** What its paths start with: the base path, and the tag if it is prefixed. */
  readonly prefix: string;
  readonly isPrefixed: boolean;
  readonly origin: string | undefined;
}

/** What the host and the start of a path say, before any route is tried. */
export interface Place {
  /** The index of the route's first segment. */
  readonly start: number;
  /** The locales that the URL may be in. */
  readonly locales: readonly SiteLocale[];
  /** Whether the URL has a locale prefix, and so names its locale outright. */
  readonly hasPrefix: boolean;
}

/** Where each locale lives: the strategies, in both directions. */
export class Site {
  readonly locales: readonly SiteLocale[];
  readonly main: SiteLocale;
  readonly strategy: Strategy;
  readonly #base: string[];
  readonly #byTag = Object.create(null) as Record<string, SiteLocale>;
  readonly #byPrefix = new Map<string, Place>();
  readonly #byHost = new Map<string, Place>();
  readonly #elsewhere: Place;

  constructor(options: RouterOptions) {
    const { tags, mainIndex, strategy, origins, base } = readSiteOptions(options);
    const { prefixDefaultLocale = true } = options;
    this.strategy = strategy;
    this.#base = base;
    const basePath = base.map((segment) => `/${encodeLiteral(segment)}`).join('');
    this.locales = tags.map((tag, index) => {
      const isPrefixed = strategy === 'prefix' && (prefixDefaultLocale || index !== mainIndex);
      const prefix = isPrefixed ? `${basePath}/${tag}` : basePath;
      return { tag, key: foldTag(tag), index, prefix, isPrefixed, origin: origins[index]?.origin };
    });
    this.main = this.locales[mainIndex]!;

    const start = base.length;
    for (const locale of this.locales) {
      this.#byTag[locale.tag] = locale;
      if (strategy === 'prefix') {
        const place = { start: start + 1, locales: [locale], hasPrefix: true };
        this.#byPrefix.set(locale.tag, place).set(locale.key, place);
      } else if (strategy === 'host') {
        const { host } = origins[locale.index]!;
        const locales = [...(this.#byHost.get(host)?.locales ?? []), locale];
        this.#byHost.set(host, { start, locales, hasPrefix: false });
      }
    }
    const isMainBare = strategy === 'prefix' && !prefixDefaultLocale;
    this.#elsewhere = { start, locales: isMainBare ? [this.main] : this.locales, hasPrefix: false };
  }

  /** The site's locale for a tag: `de_DE` finds `de-DE`, or else `de`. */
  find(tag: string): SiteLocale | undefined {
    return this.#byTag[tag] ?? closestTag(tag, this.locales);
  }

  require(tag: string): SiteLocale {
    const locale = this.find(tag);
    if (!locale) throw unknownLocale(tag, Object.keys(this.#byTag));
    return locale;
  }

  /** Null for a path outside the base path. */
  locate(segments: string[], host: string | undefined): Place | null {
    const base = this.#base;
    for (let index = 0; index < base.length; index++) {
      if (toNfc(segments[index] ?? '') !== base[index]) return null;
    }
    if (this.strategy === 'prefix') return this.#prefixed(segments[base.length]) ?? this.#elsewhere;
    return (this.strategy === 'host' && host && this.#hosted(host)) || this.#elsewhere;
  }

  /** Completes a path that starts with the locale's `prefix`. */
  complete(locale: SiteLocale, path: string): string {
    if (locale.isPrefixed || this.strategy !== 'prefix') return path || '/';
    const rest = path.slice(locale.prefix.length);
    const isMistakable = this.#looksLikePrefix(firstSegment(rest));
    return isMistakable ? `${locale.prefix}/${locale.tag}${rest}` : path || '/';
  }

  /** Whether a path has the prefix that `complete` would give it, or none where it would give none. */
  hasOwnPrefix(locale: SiteLocale, segments: string[], { start, hasPrefix }: Place): boolean {
    const isPrefixed = locale.isPrefixed || this.#looksLikePrefix(segments[start]);
    return hasPrefix ? isPrefixed && segments[start - 1] === locale.tag : !isPrefixed;
  }

  // The English page `de` cannot go without its prefix, as `/de` is the German home page.
  #looksLikePrefix(segment: string | undefined): boolean {
    return this.strategy === 'prefix' && this.#prefixed(segment) !== undefined;
  }

  #prefixed(segment: string | undefined): Place | undefined {
    if (segment === undefined) return undefined;
    const places = this.#byPrefix;
    // Not `foldTag`, which would take `de.html` for a locale.
    return places.get(segment) ?? places.get(segment.toLowerCase().replaceAll('_', '-'));
  }

  #hosted(host: string): Place | undefined {
    const places = this.#byHost;
    return (
      places.get(host) ??
      places.get(host.toLowerCase()) ??
      places.get(host.toLowerCase().replace(/\.?(?::\d*)?$/, ''))
    );
  }
}

function firstSegment(path: string): string {
  const end = path.indexOf('/', 1);
  return path.slice(1, end < 0 ? undefined : end);
}

function unknownLocale(locale: string, known: string[]): RouterError {
  const message = `locale ${describe(locale)} is not one of ${known.join(', ')}`;
  return new RouterError('UNKNOWN_LOCALE', message, { locale });
}
