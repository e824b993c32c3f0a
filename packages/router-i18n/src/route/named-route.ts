import { RECORD, STRING, TEXT, type Rule } from '@zf/core/check';
import { describe } from '../errors/describe';
import { withPlace } from '../errors/with-place';
import { isWithin } from '../locale/tag';
import type {
  NamedRouteOptions,
  RouteAlias,
  SlugResolver,
  VariableOptions,
} from '../options/types';
import { checkArgument, checkOptions, invalidOption, isRecord, LIST } from '../options/validate';
import { checkVariables, defineRoute, VARIABLE_RULES, type Definition } from './definition';

/** A route of a router. */
export interface NamedRoute {
  readonly definition: Definition;
  readonly aliases: readonly Definition[];
  readonly slugs: readonly (readonly [variable: string, resolver: SlugResolver])[];
}

/** The key under which a slug resolver carries the code that routes with it. */
export const SLUG_ROUTING = Symbol.for('@zf/router-i18n/slug-routing/v1');

/** The rules for the options of a route in a router. */
export const NAMED_ROUTE_RULES = { ...VARIABLE_RULES, aliases: LIST, slugs: RECORD };

const ALIAS_RULES = { route: STRING, defaults: RECORD, requirements: RECORD };
const SLUG_RESOLVER: Rule = [
  'a result of createSlugResolver',
  (value) => isRecord(value) && SLUG_ROUTING in value,
];

/** Defines a route, and names it in any error: a config may hold hundreds. `keys` are the site's locales. */
export function defineNamedRoute(
  name: string,
  keys: readonly string[],
  read: () => [pattern: string, options: VariableOptions & NamedRouteOptions],
): NamedRoute {
  checkArgument("a route's name", name, TEXT);
  try {
    const [pattern, { aliases = [], slugs = {}, ...options }] = read();
    const definition = defineRoute(pattern, options, name);
    const unused = definition.byLocale.find(([range]) => !keys.some((key) => isWithin(key, range)));
    if (unused)
      throw invalidOption('patterns', `names ${describe(unused[0])}, which is not among locales`);
    return {
      definition,
      aliases: aliases.map((alias) => defineAlias(definition, alias)),
      slugs: readSlugs(definition, slugs),
    };
  } catch (error) {
    throw withPlace(error, `route ${describe(name)}`, { route: name });
  }
}

function defineAlias(route: Definition, given: string | RouteAlias): Definition {
  const config = typeof given === 'string' ? { route: given } : given;
  checkOptions(config, ALIAS_RULES, 'aliases.');
  const { syntax, defaults, requirements, keyPrefixes } = route.options;
  const { variables } = defineRoute(config.route, { syntax });
  const inherit = <T>(values: Partial<Record<string, T>> = {}, from = variables): typeof values =>
    Object.fromEntries(
      Object.entries(values).filter(([key]) => from.some(({ name }) => name === key)),
    );
  const options = {
    syntax,
    defaults: { ...defaults, ...config.defaults },
    requirements: { ...inherit(requirements), ...config.requirements },
    keyPrefixes: inherit(
      keyPrefixes,
      variables.filter((variable) => variable.isTranslated),
    ),
  };
  const alias = defineRoute(config.route, options, route.name);
  const lacking = route.variables.find(({ name }) => !alias.reserved.has(name));
  if (lacking) {
    const problem = `has ${describe(config.route)}, which needs a default for ${lacking.name}`;
    throw invalidOption('aliases', problem);
  }
  return { ...alias, dropped: [...alias.reserved].filter((name) => !route.reserved.has(name)) };
}

function readSlugs(
  { variables, pattern }: Definition,
  slugs: NonNullable<NamedRouteOptions['slugs']>,
): NamedRoute['slugs'] {
  checkVariables(
    'slugs',
    slugs,
    variables.map(({ name }) => name),
    pattern,
    SLUG_RESOLVER,
  );
  return variables.flatMap(({ name, isTranslated, fallback }) => {
    const resolver = Object.hasOwn(slugs, name) && slugs[name];
    if (resolver && (isTranslated || fallback)) {
      throw invalidOption(`slugs.${name}`, 'needs a plain variable whose only default is null');
    }
    return resolver ? [[name, resolver] as const] : [];
  });
}
