import type { i18n } from 'i18next';
import { RouterError } from '../errors/router-error';
import { scriptOf } from '../locale/tag';
import { currentDefault } from '../options/common';
import { statics } from '../options/statics';
import type { CommonOptions, ReadyOptions } from '../options/types';
import { catalogOf, type Catalog } from './catalog';
import { languagesOf, namespacesOf } from './languages';
import { loadWords, type Shortfall } from './load';
import { Loader } from './loader';
import type { Words } from './words';

// Locales may come from requests, so only this many spellings are cached.
const MAX_CACHED_LOCALES = 256;

/** What a translator held when it was last asked. */
interface Snapshot {
  readonly translator: i18n;
  readonly catalog: Catalog;
  readonly version: number;
  readonly defaultNamespace: unknown;
  readonly byLocale: Map<string, Words>;
}

/** Finds the translator, the locale and the words that apply to a route or router right now. */
export class WordSource {
  readonly #translator: i18n | undefined;
  readonly #namespace: string | undefined;
  readonly #locale: string | undefined;
  #snapshot: Snapshot | undefined;
  #loaders: WeakMap<i18n, Loader> | undefined;

  constructor({ translator, namespace, locale }: CommonOptions) {
    this.#translator = translator;
    this.#namespace = namespace;
    this.#locale = locale;
  }

  /** The locale of a call that names none. */
  locale(): string | undefined {
    return this.#locale ?? currentDefault('locale') ?? this.#findTranslator()?.language;
  }

  words(locale: string): Words {
    const { translator, catalog, byLocale } = this.snapshot();
    let words = byLocale.get(locale);
    if (!words) {
      words = this.#read(translator, catalog, languagesOf(translator, locale, 'all'));
      if (byLocale.size >= MAX_CACHED_LOCALES) byLocale.clear();
      byLocale.set(locale, words);
    }
    return words;
  }

  /** A locale's words without those that it borrows from the fallback language or another script. */
  ownWords(locale: string): Words {
    const { translator, catalog } = this.snapshot();
    const legible = languagesOf(translator, locale, 'none').filter(
      (language) => scriptOf(language) === scriptOf(locale),
    );
    return this.#read(translator, catalog, legible);
  }

  /** The same object for as long as `words` gives the same answers. */
  snapshot(): Snapshot {
    const translator = this.#requireTranslator();
    const last = this.#snapshot;
    const isCurrent =
      last?.translator === translator &&
      last.catalog.store === translator.store &&
      last.version === last.catalog.version() &&
      last.defaultNamespace === translator.options.defaultNS;
    return isCurrent ? last : (this.#snapshot = takeSnapshot(translator));
  }

  /** `locales` is asked once the translator has started, as it has no language until then. */
  load(locales: () => readonly string[], options: ReadyOptions): Promise<(Shortfall | null)[]> {
    return loadWords(this.#requireTranslator(), locales, this.#namespace, options);
  }

  /** The current translator's loader for a site's locales. */
  loader(locales: readonly { language: string }[]): Loader {
    const translator = this.#requireTranslator();
    let loader = (this.#loaders ??= new WeakMap<i18n, Loader>()).get(translator);
    if (!loader) {
      loader = new Loader(
        locales.map(({ language }) => language),
        (tag) =>
          loadWords(translator, () => [tag], this.#namespace, {}).then(([lack]) => lack ?? null),
      );
      this.#loaders.set(translator, loader);
    }
    return loader;
  }

  #read(translator: i18n, catalog: Catalog, languages: string[]): Words {
    return catalog.words(languages, namespacesOf(translator, this.#namespace));
  }

  #findTranslator(): i18n | undefined {
    return this.#translator ?? statics.translator ?? currentDefault('translator');
  }

  #requireTranslator(): i18n {
    const translator = this.#findTranslator();
    if (translator) return translator;
    throw new RouterError(
      'NO_TRANSLATOR',
      'a translated route needs an i18next instance; pass the translator option, call ' +
        'TranslatableRoute.setTranslate, or publish the shared default translator',
    );
  }
}

function takeSnapshot(translator: i18n): Snapshot {
  if (!translator.store) {
    throw new RouterError('NO_TRANSLATOR', 'the translator has not started; call its init() first');
  }
  const catalog = catalogOf(translator.store);
  return {
    translator,
    catalog,
    version: catalog.version(),
    defaultNamespace: translator.options.defaultNS,
    byLocale: new Map(),
  };
}
