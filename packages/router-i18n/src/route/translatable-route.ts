import { brand } from '@zf/core';
import { STRING, TEXT } from '@zf/core/check';
import type { i18n } from 'i18next';
import { COMMON_RULES, readSettings, TRANSLATOR } from '../options/common';
import { statics, takeOneTimeLocale } from '../options/statics';
import type {
  AssembleOptions,
  CommonOptions,
  ReadyOptions,
  RouteConfig,
  RouteOptions,
  VariableOptions,
} from '../options/types';
import { checkArgument, checkCallOptions, checkOptions } from '../options/validate';
import { cutPath, splitPath } from '../path/split';
import { WordSource } from '../words/word-source';
import { NO_WORDS, type Words } from '../words/words';
import { ASSEMBLY_RULES, checkAssembly, finishPath, localeIn, reuse } from './assembly';
import { defineRoute, readConfig, VARIABLE_RULES, type Definition } from './definition';
import type {
  AssembleArguments,
  AssembleParams,
  MatchedParams,
  NoDefaults,
  RouteDefaults,
} from './params';
import { readRoute } from './read';
import { makeTemplate, type Template } from './template';
import { writePath, type Given } from './write';

export interface PrefixMatch<Params> {
  params: Params;
  /** The part that matched and the part after it, as written but without outer slashes. */
  path: string;
  rest: string;
}

const RULES = { ...VARIABLE_RULES, ...COMMON_RULES };
const MATCH_RULES = { locale: STRING };

/**
 * A pattern such as `@user/:@mode/:id`: `@user` is translated text, `:@mode` a variable whose value
 * is translated, and `:id` a plain one. A route keeps nothing from one call to the next.
 */
export class TranslatableRoute<
  Pattern extends string = string,
  Defaults extends RouteDefaults = NoDefaults,
> {
  static {
    brand(this, 'TranslatableRoute');
  }

  /** Sets the translator of all routes and routers that have none of their own. Null unsets it. */
  static setTranslate(translator: i18n | null): void {
    if (translator !== null) checkArgument('the translator', translator, TRANSLATOR);
    statics.translator = translator ?? undefined;
  }

  /** Sets the locale of the next assembly by any route or router, even one that throws. */
  static setOneTimeLocale(locale: string): void {
    checkArgument('the locale', locale, TEXT);
    statics.oneTimeLocale = locale;
  }

  /** Builds a route from plain config. */
  static getInstance<Pattern extends string, Defaults extends RouteDefaults = NoDefaults>(
    config: RouteConfig<Pattern, Defaults>,
    options: CommonOptions = {},
  ): TranslatableRoute<Pattern, Defaults> {
    checkOptions(options, COMMON_RULES);
    const [pattern, variables] = readConfig(config);
    const merged = { ...options, ...variables } as RouteOptions<Pattern, Defaults>;
    return new TranslatableRoute(pattern as Pattern, merged);
  }

  readonly pattern: Pattern;
  readonly defaults: Readonly<Defaults>;
  readonly requirements: NonNullable<VariableOptions['requirements']>;
  /** The names of the pattern's variables, in order. */
  readonly variables: readonly string[];

  readonly #route: Definition;
  readonly #source: WordSource;
  readonly #maxPathLength: number;
  readonly #templates = new WeakMap<Words, Template>();

  constructor(pattern: Pattern, options: RouteOptions<Pattern, Defaults> = {}) {
    checkOptions(options, RULES);
    const { defaults, requirements, ...common } = options;
    const settings = readSettings(common, COMMON_RULES);
    this.#route = defineRoute(pattern, { defaults, requirements });
    this.#source = new WordSource(settings);
    this.#maxPathLength = settings.maxPathLength;
    this.pattern = pattern;
    this.defaults = Object.freeze(Object.fromEntries(this.#route.defaults)) as Defaults;
    this.requirements = Object.freeze({ ...requirements });
    this.variables = Object.freeze(this.#route.variables.map(({ name }) => name));
  }

  /** The path's parameters, with translated values as their message ids, or null. */
  match(path: string, options: { locale?: string } = {}): MatchedParams<Pattern, Defaults> | null {
    const words = this.#wordsToMatch(path, options);
    const segments = splitPath(path, this.#maxPathLength);
    const params = segments && readRoute(this.#route, segments, words);
    return params as MatchedParams<Pattern, Defaults> | null;
  }

  /** Matches as many whole segments at the start of the path as it can. */
  matchPrefix(
    path: string,
    options: { locale?: string } = {},
  ): PrefixMatch<MatchedParams<Pattern, Defaults>> | null {
    const words = this.#wordsToMatch(path, options);
    const segments = splitPath(path, this.#maxPathLength);
    if (!segments) return null;
    const { parts, minLength, hasWildcard } = this.#route;
    const longest = Math.min(segments.length, parts.length);
    const counts = Array.from({ length: longest - minLength + 1 }, (_, fewer) => longest - fewer);
    for (const count of hasWildcard ? [segments.length, ...counts] : counts) {
      const params = readRoute(this.#route, segments.slice(0, count), words);
      if (!params) continue;
      const [head, rest] = cutPath(path, count);
      return { params: params as MatchedParams<Pattern, Defaults>, path: head, rest };
    }
    return null;
  }

  /** The path for these parameters, without outer slashes. */
  assemble(
    ...args: AssembleArguments<AssembleParams<Pattern, Defaults>, AssembleOptions<object>>
  ): string;
  assemble(params: object = {}, options: AssembleOptions<object> = {}): string {
    const oneTimeLocale = takeOneTimeLocale();
    checkAssembly(params, options, ASSEMBLY_RULES);
    const { match, reset, encode, keepDefaults = false } = options;
    const locale = options.locale ?? localeIn(params) ?? oneTimeLocale;
    const template = this.#template(this.#words(locale));
    const given = match && !reset ? reuse(match as Given, params as Given) : (params as Given);
    const written = writePath(template, given, keepDefaults);
    // Each pair of a wildcard brings its slash, even when nothing comes before it.
    const path = this.#route.parts.length === 0 ? written.slice(1) : written;
    return finishPath(template, path, encode, this.#maxPathLength);
  }

  /** Waits until the translator has loaded the words of these locales, or of the current one. */
  async ready(locales?: string | readonly string[], options: ReadyOptions = {}): Promise<void> {
    const named = locales === undefined ? undefined : [locales].flat();
    for (const locale of named ?? []) checkArgument('a locale', locale, TEXT);
    if (!this.#route.isTranslated) return;
    await this.#source.load(() => named ?? [this.#source.locale() ?? []].flat(), options);
  }

  #wordsToMatch(path: string, options: { locale?: string }): Words {
    checkArgument('the path', path, STRING);
    checkCallOptions(options, MATCH_RULES);
    return this.#words(options.locale);
  }

  #words(locale: string | undefined): Words {
    if (!this.#route.isTranslated) return NO_WORDS;
    return this.#source.words(locale ?? this.#source.locale() ?? '');
  }

  #template(words: Words): Template {
    let template = this.#templates.get(words);
    if (!template) this.#templates.set(words, (template = makeTemplate(this.#route, words, null)));
    return template;
  }
}
