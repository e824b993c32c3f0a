import type { i18n } from 'i18next';
import type { RouteDefaults, Variables } from '../route/params';

/** What a route and a router both take. */
export interface CommonOptions {
  /** Without one, that of `setTranslate` applies, and then the shared default. */
  translator?: i18n;
  /** The i18next namespace that holds the words. Default: the translator's default namespace. */
  namespace?: string;
  /** The locale of calls that name none. Default: the translator's language. */
  locale?: string;
  /** A longer path neither matches nor assembles. Default: 8192 characters. */
  maxPathLength?: number;
}

/** What a pattern's variables may hold. */
export interface VariableOptions<
  Pattern extends string = string,
  Defaults extends RouteDefaults = RouteDefaults,
> {
  /** Values for variables that the path leaves out, and fixed values to add to every match. */
  defaults?: Defaults;
  /** For each variable, an expression that the whole value (the message id) must match. */
  requirements?: { readonly [Name in Variables<Pattern>]?: string | RegExp };
}

export type RouteOptions<
  Pattern extends string = string,
  Defaults extends RouteDefaults = RouteDefaults,
> = VariableOptions<Pattern, Defaults> & CommonOptions;

/** A route as plain data. `reqs` is Zend's name for `requirements`. */
export interface RouteConfig<
  Pattern extends string = string,
  Defaults extends RouteDefaults = RouteDefaults,
> extends VariableOptions<Pattern, Defaults> {
  route: Pattern;
  reqs?: VariableOptions<Pattern>['requirements'];
}

export interface RouterOptions extends CommonOptions {
  /** The site's locales. Required, here or in the component's defaults. */
  locales?: readonly string[];
  /** The main language. Default: the first of `locales`. */
  defaultLocale?: string;
  /** What names a URL's locale. Default: `prefix`, or `host` when `hosts` is given. */
  strategy?: 'prefix' | 'host' | 'words';
  /** False leaves the main language without a prefix. Default: true. */
  prefixDefaultLocale?: boolean;
  /** Each locale's host (`example.de`) or origin (`http://localhost:3000`). */
  hosts?: Readonly<Record<string, string>>;
  /** The site's origin, for absolute URLs when there are no `hosts`. */
  origin?: string;
  /** The path that the whole site lies under. */
  basePath?: string;
  /** The cookie that holds a visitor's choice of locale. Default: `locale`. */
  cookieName?: string;
}

export interface AssembleOptions<Match> {
  locale?: string;
  /** An earlier match, whose values stand in for the parameters not given. */
  match?: Match | null;
  /** True ignores the values of `match`. */
  reset?: boolean;
  /** False percent-encodes only what would change the URL's meaning. Default: true. */
  encode?: boolean;
  /** True writes trailing defaults out, so that more can be appended to the path. */
  keepDefaults?: boolean;
}

export interface ReadyOptions {
  signal?: AbortSignal;
  /** Default: 30,000 ms. */
  timeout?: number;
}

declare module '@zf/core' {
  interface ComponentOptions {
    'router-i18n': RouterOptions;
  }
}
