import type { AssembleOptions } from '../options/types';
import type { AssembleParams, MatchedParams, NoDefaults, RouteDefaults } from '../route/params';

/** What the compiler knows of a router's routes, by name. Chained calls of `add` build it up. */
export type RouteTypes = Record<string, { pattern: string; defaults: RouteDefaults }>;

/** A router that the compiler has seen no routes added to takes any name. */
export type Known<Routes extends RouteTypes> = [keyof Routes] extends [never]
  ? Record<string, { pattern: string; defaults: NoDefaults }>
  : Routes;

export type RouteName<Routes extends RouteTypes> = keyof Known<Routes> & string;

export type RouteMatch<
  Routes extends RouteTypes = NoDefaults,
  Name extends RouteName<Routes> = RouteName<Routes>,
> = Name extends unknown
  ? {
      name: Name;
      params: MatchedParams<Known<Routes>[Name]['pattern'], Known<Routes>[Name]['defaults']>;
      locale: string;
    }
  : never;

export type ParamsToAssemble<
  Routes extends RouteTypes,
  Name extends RouteName<Routes>,
> = Name extends unknown
  ? AssembleParams<Known<Routes>[Name]['pattern'], Known<Routes>[Name]['defaults']>
  : never;

/** The routes that `addConfig` adds. */
export type ConfiguredRoutes<Config> = {
  [Name in keyof Config & string]: Config[Name] extends { route: infer Pattern extends string }
    ? {
        pattern: Pattern;
        defaults: Config[Name] extends { defaults: infer Defaults extends RouteDefaults }
          ? Defaults
          : NoDefaults;
      }
    : { pattern: Config[Name] & string; defaults: NoDefaults };
};

/** A match of any route of any router. */
export interface AnyMatch {
  name: string;
  params: object;
  locale: string;
}

/** What else is known of a request. Headers go in as they came. */
export interface RequestHints {
  /** The Host header. Default: the host of an absolute URL. */
  host?: string | null;
  /** The visitor's locale where you know it; it ranks above the cookie. */
  locale?: string;
  cookie?: string | null;
  acceptLanguage?: string | null;
}

export interface Resolution<Match = RouteMatch> {
  match: Match;
  /** Where to send the visitor instead. `location` is a path on the same host, with the query. */
  redirect: { status: 307 | 308; location: string } | null;
  /** True when the URL left the locale open, so that the answer varies with the headers. */
  negotiated: boolean;
}

export interface RouterAssembleOptions extends AssembleOptions<AnyMatch> {
  /** True puts the locale's origin in front, from `hosts` or `origin`. */
  absolute?: boolean;
}

/** A page in one locale. */
export interface Alternate {
  locale: string;
  /** An absolute URL when the router has `hosts` or `origin`, and otherwise a path. */
  href: string;
  isDefault: boolean;
}
