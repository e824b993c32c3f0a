import { brand } from '@zf/core';
import { BOOLEAN, RECORD, type Rule } from '@zf/core/check';
import { checkRoutes } from '../check/check';
import type { Problem } from '../check/problem';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import { readSettings } from '../options/common';
import { takeOneTimeLocale } from '../options/statics';
import type { ReadyOptions, RouteConfig, RouterOptions, VariableOptions } from '../options/types';
import { checkArgument, checkOptions, isRecord } from '../options/validate';
import { ASSEMBLY_RULES, checkAssembly, finishPath, localeIn, reuse } from '../route/assembly';
import type { Definition } from '../route/definition';
import type { AssembleArguments, NoDefaults, RouteDefaults } from '../route/params';
import type { TranslatableRoute } from '../route/translatable-route';
import { writePath, type Given } from '../route/write';
import { WordSource } from '../words/word-source';
import { routeFromArguments, routeFromConfig } from './named-route';
import { checkHints } from './preference';
import { Resolver } from './resolver';
import { RouteSet } from './route-set';
import { Site, type SiteLocale } from './site';
import { ROUTER_RULES } from './site-options';
import type {
  Alternate,
  AnyMatch,
  ConfiguredRoutes,
  ParamsToAssemble,
  RequestHints,
  Resolution,
  RouteMatch,
  RouteName,
  RouterAssembleOptions,
  RouteTypes,
} from './types';

const RULES = { ...ASSEMBLY_RULES, absolute: BOOLEAN };
const URL_OBJECT: Rule = [
  'a string or a URL',
  (value) => isRecord(value) && typeof value.href === 'string',
];
const MATCH: Rule = [
  'an object of name, params and locale',
  (value) =>
    isRecord(value) &&
    typeof value.name === 'string' &&
    isRecord(value.params) &&
    (value.locale === undefined || typeof value.locale === 'string'),
];

/** Named routes in several locales. A router keeps nothing from one request to the next. */
export class Router<Routes extends RouteTypes = NoDefaults> {
  static {
    brand(this, 'Router');
  }

  readonly locales: readonly string[];
  readonly defaultLocale: string;

  readonly #site: Site;
  readonly #routes: RouteSet;
  readonly #resolver: Resolver;
  readonly #maxPathLength: number;

  constructor(options: RouterOptions = {}) {
    checkOptions(options, ROUTER_RULES);
    const settings = readSettings(options, ROUTER_RULES);
    this.#site = new Site(settings);
    this.#routes = new RouteSet(new WordSource(settings));
    this.#resolver = new Resolver(this.#site, this.#routes, settings);
    this.#maxPathLength = settings.maxPathLength;
    this.locales = Object.freeze(this.#site.locales.map(({ tag }) => tag));
    this.defaultLocale = this.#site.main.tag;
  }

  /**
   * Adds a route and returns the router. Chain the calls, and the compiler knows each route's name
   * and parameters. A `TranslatableRoute` lends its pattern, defaults and requirements only.
   */
  add<Name extends string, Pattern extends string, Defaults extends RouteDefaults = NoDefaults>(
    name: Name,
    route: Pattern | TranslatableRoute<Pattern, Defaults>,
    options?: VariableOptions<Pattern, Defaults>,
  ): Router<Routes & Record<Name, { pattern: Pattern; defaults: Defaults }>>;
  add(name: string, route: string | TranslatableRoute, options: VariableOptions = {}): object {
    this.#routes.add([routeFromArguments(name, route, options)]);
    return this;
  }

  /** Adds routes from plain config, by name: all of them, or none when one is faulty. */
  addConfig<const Config extends Readonly<Record<string, string | RouteConfig>>>(
    config: Config,
  ): Router<Routes & ConfiguredRoutes<Config>>;
  addConfig(config: Readonly<Record<string, string | RouteConfig>>): object {
    checkArgument('the config', config, RECORD);
    this.#routes.add(Object.entries(config).map(([name, route]) => routeFromConfig(name, route)));
    return this;
  }

  /** The route, parameters and locale of a path or URL, or null. */
  match(url: string | URL, hints: RequestHints = {}): RouteMatch<Routes> | null {
    checkHints(hints);
    return this.#resolver.match(toText(url), hints) as RouteMatch<Routes> | null;
  }

  /** As `match`, but a URL in the wrong language is understood too, and comes with a redirect. */
  resolve(url: string | URL, hints: RequestHints = {}): Resolution<RouteMatch<Routes>> | null {
    checkHints(hints);
    return this.#resolver.resolve(toText(url), hints) as Resolution<RouteMatch<Routes>> | null;
  }

  /**
   * As `resolve`, but waits for the words first. A locale that fails to load fails its own URLs
   * only, and each of them tries again.
   */
  async resolveAsync(
    url: string | URL,
    hints: RequestHints = {},
  ): Promise<Resolution<RouteMatch<Routes>> | null> {
    checkHints(hints);
    const text = toText(url);
    const { isTranslated, source } = this.#routes;
    const loader = isTranslated ? source.loader(this.locales) : null;
    const missing = await loader?.wait(() => this.#resolver.localesOf(text, hints));
    return this.#resolver.resolve(text, hints, missing) as Resolution<RouteMatch<Routes>> | null;
  }

  /** The path of a route, from its leading slash. */
  assemble<Name extends RouteName<Routes>>(
    name: Name,
    ...args: AssembleArguments<ParamsToAssemble<Routes, Name>, RouterAssembleOptions>
  ): string;
  assemble(name: string, params: object = {}, options: RouterAssembleOptions = {}): string {
    const oneTimeLocale = takeOneTimeLocale();
    checkAssembly(params, options, RULES);
    const { match, reset, encode, keepDefaults = false, absolute } = options;
    if (match) checkArgument('a match', match, MATCH);

    const named = options.locale ?? localeIn(params) ?? oneTimeLocale ?? match?.locale;
    const locale = this.#localeFor(named);
    const template = this.#routes.table(locale).template(name);
    const given =
      match && !reset
        ? reuse(reusable(match, name, template.route), params as Given)
        : (params as Given);
    const encoded = this.#site.complete(locale, writePath(template, given, keepDefaults));
    const path = finishPath(template, encoded, encode, this.#maxPathLength);
    return absolute ? originOf(locale) + path : path;
  }

  /** The same page in each of the site's locales, for a language switcher, hreflang or a sitemap. */
  alternates(match: { name: RouteName<Routes>; params: object }): Alternate[] {
    checkArgument('a match', match, MATCH);
    return this.#site.locales.map((locale) => {
      const template = this.#routes.table(locale).template(match.name);
      const path = this.#site.complete(locale, writePath(template, match.params as Given, false));
      const isDefault = locale === this.#site.main;
      return { locale: locale.tag, href: (locale.origin ?? '') + path, isDefault };
    });
  }

  /** Lists missing translations, ids that share a translation, and routes that others shadow. */
  check(): Problem[] {
    return checkRoutes(this.#site, this.#routes);
  }

  /** Waits until the translator has loaded the words of every locale. */
  async ready(options: ReadyOptions = {}): Promise<void> {
    if (this.#routes.isTranslated) await this.#routes.source.load(() => this.locales, options);
  }

  #localeFor(named: string | undefined): SiteLocale {
    if (named !== undefined) return this.#site.require(named);
    const current = this.#routes.source.locale();
    return (current && this.#site.find(current)) || this.#site.main;
  }
}

/** From another route's match only variables carry over, lest the rest end up in a wildcard. */
function reusable(match: AnyMatch, name: string, { variables }: Definition): Given {
  if (match.name === name) return match.params as Given;
  const isVariable = (key: string): boolean => variables.some((variable) => variable.name === key);
  return Object.fromEntries(Object.entries(match.params).filter(([key]) => isVariable(key)));
}

function toText(url: string | URL): string {
  if (typeof url === 'string') return url;
  checkArgument('the URL', url, URL_OBJECT);
  return url.href;
}

function originOf({ origin, tag }: SiteLocale): string {
  if (origin !== undefined) return origin;
  const message = `an absolute URL for ${describe(tag)} needs the router's origin or hosts option`;
  throw new RouterError('INVALID_OPTION', message, { option: 'origin' });
}
