import { describe } from '../errors/describe';
import { invalidOption } from '../options/validate';
import { TextMap } from '../path/text-map';
import { toNfc } from '../path/unicode';
import type { Entry } from '../words/words';

/** One of a site's locales, and where it lives. */
export interface SiteLocale {
  /** The tag as results show it, as it is compared, and as the translator was told it. */
  readonly tag: string;
  readonly key: string;
  readonly language: string;
  readonly index: number;
  /** The segments of its prefix: a custom one, or its tag. */
  readonly segments: readonly string[];
  /** What its paths start with: the base path, and the prefix if it is prefixed. */
  readonly prefix: string;
  readonly isPrefixed: boolean;
  readonly origin: string | undefined;
  /** Its old words. */
  readonly aliases: readonly Entry[];
}

/** What the host and the start of a path say, before any route is tried. */
export interface Place {
  readonly domain: Domain;
  /** The index of the route's first segment. */
  readonly start: number;
  /** The locales that the URL may be in. */
  readonly locales: readonly SiteLocale[];
  /** The locale prefix that the URL has, as configured. Empty for none. */
  readonly prefix: readonly string[];
}

/** The locales of one host, and the prefixes that tell them apart there. */
export class Domain {
  readonly locales: readonly SiteLocale[];
  readonly main: SiteLocale;
  /** Where a path without a prefix is. */
  readonly unprefixed: Place;
  readonly #byFirstSegment = new TextMap<Place[]>();
  readonly #prefixes = new Map<SiteLocale, readonly string[]>();

  /** `start` is the length of the base path. */
  constructor(
    locales: readonly SiteLocale[],
    main: SiteLocale,
    start: number,
    isMainBare: boolean,
  ) {
    this.locales = locales;
    this.main = main;
    this.unprefixed = { domain: this, start, locales: isMainBare ? [main] : locales, prefix: [] };
  }

  /**
   * Reads the prefixes of its own locales, and then whatever is still free: the prefixes of other
   * domains' locales, and the tags of locales with custom prefixes.
   */
  addPrefixes(all: readonly SiteLocale[], refusesConflicts: boolean): void {
    for (const locale of this.locales) {
      const rival = this.#addPrefix(locale, locale.segments);
      if (!rival || !refusesConflicts) continue;
      const problem = `cannot tell ${describe(locale.tag)} from ${describe(rival.tag)}`;
      throw invalidOption('prefixes', `${problem}: one prefix is the start of the other`);
    }
    for (const locale of all) this.#addPrefix(locale, locale.segments);
    for (const locale of all) this.#addPrefix(locale, [locale.tag]);
  }

  /** The prefix that a locale is written with here. */
  prefixOf(locale: SiteLocale): readonly string[] {
    return this.#prefixes.get(locale) ?? locale.segments;
  }

  /** Whether a path that goes on with this segment may be read as having a prefix. */
  mayStartPrefix(segment: string): boolean {
    return this.#byFirstSegment.get(fold(segment)) !== undefined;
  }

  /** The place of the prefix that starts at `index`, in any case and with `_` for `-`. */
  findPrefix(segments: readonly string[], index: number): Place | undefined {
    const first = segments[index];
    if (first === undefined) return undefined;
    const places = this.#byFirstSegment.get(first) ?? this.#byFirstSegment.get(fold(first));
    if (places?.[0]?.prefix.length === 1) return places[0];
    return places?.find(({ prefix }) => startsWith(segments.slice(index), prefix));
  }

  /** Gives the locale whose prefix is in the way, if one is. */
  #addPrefix(locale: SiteLocale, prefix: readonly string[]): SiteLocale | undefined {
    const [first = ''] = prefix;
    const lists = this.#byFirstSegment;
    const places = lists.get(fold(first)) ?? lists.add(fold(first), []);
    if (!lists.get(first)) lists.add(first, places);
    const rival = places.find(
      (other) => startsWith(other.prefix, prefix) || startsWith(prefix, other.prefix),
    );
    if (rival) return rival.locales[0];
    const start = this.unprefixed.start + prefix.length;
    places.push({ domain: this, start, locales: [locale], prefix });
    if (!this.#prefixes.has(locale)) this.#prefixes.set(locale, prefix);
    return undefined;
  }
}

function startsWith(segments: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((text, index) => fold(segments[index] ?? '') === fold(text));
}

// Not `foldTag`, which would take `de.html` for a locale.
function fold(segment: string): string {
  return toNfc(segment).toLowerCase().replaceAll('_', '-');
}
