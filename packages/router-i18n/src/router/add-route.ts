import { hasMethods } from '@zf/core/check';
import { foldTag } from '../locale/tag';
import type { PatternSyntax } from '../options/extended-pattern';
import type { NamedRouteOptions, RouteConfig, VariableOptions } from '../options/types';
import { checkOptions } from '../options/validate';
import { readConfig, ROUTE_OPTIONS } from '../route/definition';
import { defineNamedRoute, NAMED_ROUTE_RULES, type NamedRoute } from '../route/named-route';
import type { TranslatableRoute } from '../route/translatable-route';

/** What a route takes from its router. */
interface RouterLike {
  readonly syntax: PatternSyntax | undefined;
  readonly locales: readonly string[];
}

/** The route of a call of `add`. */
export function routeFromArguments(
  name: string,
  route: string | TranslatableRoute,
  options: VariableOptions & NamedRouteOptions,
  { syntax, locales }: RouterLike,
): NamedRoute {
  return defineNamedRoute(name, locales.map(foldTag), () => {
    checkOptions(options, NAMED_ROUTE_RULES);
    if (!isRoute(route)) return [route, { ...options, syntax: options.syntax ?? syntax }];
    const own = (Reflect.get(route, ROUTE_OPTIONS) ?? {}) as VariableOptions;
    return [
      route.pattern,
      {
        ...options,
        syntax: options.syntax ?? own.syntax,
        defaults: { ...route.defaults, ...options.defaults },
        requirements: { ...route.requirements, ...options.requirements },
        patterns: { ...own.patterns, ...options.patterns },
        keyPrefixes: { ...own.keyPrefixes, ...options.keyPrefixes },
      },
    ];
  });
}

/** The route of one entry of `addConfig`. */
export function routeFromConfig(
  name: string,
  config: string | (RouteConfig & NamedRouteOptions),
  { syntax, locales }: RouterLike,
): NamedRoute {
  return defineNamedRoute(name, locales.map(foldTag), () => {
    const whole = typeof config === 'string' ? { route: config } : config;
    const [pattern, options] = readConfig(whole, NAMED_ROUTE_RULES);
    return [pattern, { ...options, syntax: options.syntax ?? syntax }];
  });
}

// Not `instanceof`, which would bundle the class for those who use only a router.
function isRoute(route: unknown): route is TranslatableRoute {
  return hasMethods(route, 'matchPrefix');
}
