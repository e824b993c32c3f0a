import { describe, suggest } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { WordSource } from '../words/word-source';
import { NO_WORDS, type Words } from '../words/words';
import type { SiteLocale } from './site';
import { Table, type NamedRoute } from './table';

/** A router's routes, with a table for each locale that follows the routes and the translator. */
export class RouteSet {
  readonly source: WordSource;
  readonly all: NamedRoute[] = [];
  // An object finds a string about twice as fast as a Map does, and every assembly starts here.
  readonly #indexes = Object.create(null) as Record<string, number>;
  #isTranslated = false;
  // Keyed by words, a table outlives any change to the translator that leaves its locale alone.
  #byWords = new WeakMap<Words, Table[]>();
  #byLocale: (Table | undefined)[] = [];
  #snapshot: object | null = null;

  constructor(source: WordSource) {
    this.source = source;
  }

  /** False while no route needs a translator. */
  get isTranslated(): boolean {
    return this.#isTranslated;
  }

  /** Adds all of the routes, or none. */
  add(routes: NamedRoute[]): void {
    const taken = routes.find(({ name }) => name in this.#indexes);
    if (taken) {
      const message = `there is already a route named ${describe(taken.name)}`;
      throw new RouterError('DUPLICATE_ROUTE', message, { route: taken.name });
    }
    for (const route of routes) this.#indexes[route.name] = this.all.push(route) - 1;
    this.#isTranslated ||= routes.some((route) => route.isTranslated);
    this.#byWords = new WeakMap();
    this.#byLocale = [];
  }

  indexOf(name: string): number {
    const index = typeof name === 'string' ? this.#indexes[name] : undefined;
    if (index === undefined) throw unknownRoute(name, Object.keys(this.#indexes));
    return index;
  }

  table(locale: SiteLocale): Table {
    const snapshot = this.#isTranslated ? this.source.snapshot() : null;
    if (snapshot !== this.#snapshot) {
      this.#snapshot = snapshot;
      this.#byLocale = [];
    }
    return (this.#byLocale[locale.index] ??= this.#findTable(locale));
  }

  #findTable({ tag, index, prefix }: SiteLocale): Table {
    const words = this.#isTranslated ? this.source.words(tag) : NO_WORDS;
    const tables = this.#byWords.get(words) ?? [];
    this.#byWords.set(words, tables);
    return (tables[index] ??= new Table(this, words, prefix));
  }
}

function unknownRoute(route: string, known: string[]): RouterError {
  const hint = typeof route === 'string' ? suggest(route, known) : '';
  return new RouterError('UNKNOWN_ROUTE', `no route is named ${describe(route)}${hint}`, { route });
}
