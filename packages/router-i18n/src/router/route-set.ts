import { describe, suggest } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { WordSource } from '../words/word-source';
import { NO_WORDS, type Words } from '../words/words';
import type { SiteLocale } from './site';
import { Table, type NamedRoute } from './table';

/** A router's routes, with a table for each locale that follows the routes and the translator. */
export class RouteSet {
  readonly source: WordSource;
  readonly #routes = new Map<string, NamedRoute>();
  #isTranslated = false;
  // Keyed by words, a table outlives any change to the translator that leaves its locale alone.
  #byWords = new WeakMap<Words, Table>();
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
    const taken = routes.find(({ name }) => this.#routes.has(name));
    if (taken) {
      const message = `there is already a route named ${describe(taken.name)}`;
      throw new RouterError('DUPLICATE_ROUTE', message, { route: taken.name });
    }
    for (const route of routes) this.#routes.set(route.name, route);
    this.#isTranslated ||= routes.some((route) => route.isTranslated);
    this.#byWords = new WeakMap();
    this.#byLocale = [];
  }

  all(): NamedRoute[] {
    return [...this.#routes.values()];
  }

  get(name: string): NamedRoute {
    const route = this.#routes.get(name);
    if (route) return route;
    const hint = typeof name === 'string' ? suggest(name, this.#routes.keys()) : '';
    throw new RouterError('UNKNOWN_ROUTE', `no route is named ${describe(name)}${hint}`, {
      route: name,
    });
  }

  table(locale: SiteLocale): Table {
    const snapshot = this.#isTranslated ? this.source.snapshot() : null;
    if (snapshot !== this.#snapshot) {
      this.#snapshot = snapshot;
      this.#byLocale = [];
    }
    return (this.#byLocale[locale.index] ??= this.#findTable(locale));
  }

  #findTable({ tag }: SiteLocale): Table {
    const words = this.#isTranslated ? this.source.words(tag) : NO_WORDS;
    let table = this.#byWords.get(words);
    if (!table) this.#byWords.set(words, (table = new Table(this, words)));
    return table;
  }
}
