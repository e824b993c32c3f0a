import { TEXT } from '@zf/core/check';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { RouteConfig, VariableOptions } from '../options/types';
import { checkArgument, checkOptions } from '../options/validate';
import { defineRoute, readConfig, VARIABLE_RULES, type Definition } from '../route/definition';
import { TranslatableRoute } from '../route/translatable-route';
import type { NamedRoute } from './table';

export function routeFromArguments(
  name: string,
  route: string | TranslatableRoute,
  options: VariableOptions,
): NamedRoute {
  return named(name, () => {
    checkOptions(options, VARIABLE_RULES);
    if (!(route instanceof TranslatableRoute)) return defineRoute(route, options);
    return defineRoute(route.pattern, {
      defaults: { ...route.defaults, ...options.defaults },
      requirements: { ...route.requirements, ...options.requirements },
    });
  });
}

export function routeFromConfig(name: string, config: string | RouteConfig): NamedRoute {
  return named(name, () =>
    defineRoute(...readConfig(typeof config === 'string' ? { route: config } : config)),
  );
}

/** Defines a route, and names it in any error: a config may hold hundreds. */
function named(name: string, define: () => Definition): NamedRoute {
  checkArgument("a route's name", name, TEXT);
  try {
    return Object.assign(define(), { name });
  } catch (error) {
    if (!(error instanceof RouterError)) throw error;
    const { code, message, cause, ...details } = error;
    const placed = `route ${describe(name)}: ${message}`;
    throw new RouterError(code, placed, { ...details, cause, route: name });
  }
}
