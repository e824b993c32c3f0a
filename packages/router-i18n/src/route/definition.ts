import { RECORD, STRING, type Rule } from '@zf/core/check';
import { describe, suggest } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { RouteConfig, VariableOptions } from '../options/types';
import { checkArgument, checkOption, checkOptions } from '../options/validate';
import { toNfc } from '../path/unicode';
import type { ParamValue, RouteDefaults } from './params';
import { parsePattern, type Token } from './parse-pattern';
import { Requirement } from './requirement';

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  /** Which segment of the pattern it is. */
  readonly position: number;
  readonly isTranslated: boolean;
  readonly requirement: Requirement | null;
  /** The default as text; null for a default of null, and undefined for none. */
  readonly fallback: string | null | undefined;
}

export type Fixed = Extract<Token, { kind: 'literal' | 'word' }>;
export type Part = Fixed | Variable;

/** All that is known of a route without a locale. */
export interface Definition {
  readonly pattern: string;
  /** Every segment but the wildcard. */
  readonly parts: readonly Part[];
  readonly variables: readonly Variable[];
  readonly defaults: readonly (readonly [name: string, value: ParamValue | null])[];
  /** The number of segments before the trailing variables that have defaults. */
  readonly minLength: number;
  readonly hasWildcard: boolean;
  readonly isTranslated: boolean;
  /** The names of the variables and defaults, and `@locale`, which the wildcard cannot set. */
  readonly reserved: ReadonlySet<string>;
}

/** The parameter that names an assembly's locale. No URL can set it. */
export const LOCALE_KEY = '@locale';

const DEFAULT: Rule = [
  'a string, number, boolean or null',
  (value) => value === null || isParamValue(value),
];

export const VARIABLE_RULES = {
  defaults: RECORD,
  requirements: RECORD,
} satisfies Record<keyof VariableOptions, Rule>;

const CONFIG_RULES = {
  route: STRING,
  reqs: RECORD,
  ...VARIABLE_RULES,
} satisfies Record<keyof RouteConfig, Rule>;

export function defineRoute(pattern: string, options: VariableOptions): Definition {
  checkArgument('a pattern', pattern, STRING);
  const tokens = parsePattern(pattern);
  const defaults = readDefaults(options.defaults ?? {});
  const requirements = readRequirements(options.requirements ?? {}, pattern, tokens);

  const parts = tokens.flatMap((token, position): Part[] => {
    if (token.kind === 'wildcard') return [];
    if (token.kind === 'word') return [token];
    if (token.kind === 'literal') return [{ kind: 'literal', text: toNfc(token.text) }];
    const name = intern(token.name);
    const { isTranslated } = token;
    const value = defaults.get(name);
    const fallback = value == null ? value : String(value);
    const requirement = requirements.get(name) ?? null;
    return [{ kind: 'variable', name, position, isTranslated, requirement, fallback }];
  });
  const variables = parts.filter((part) => part.kind === 'variable');
  const isRequired = (part: Part): boolean =>
    part.kind !== 'variable' || part.fallback === undefined;

  return {
    pattern,
    parts,
    variables,
    defaults: [...defaults],
    minLength: parts.findLastIndex(isRequired) + 1,
    hasWildcard: tokens.length > parts.length,
    isTranslated:
      parts.some(({ kind }) => kind === 'word') || variables.some((part) => part.isTranslated),
    reserved: new Set([...variables.map(({ name }) => name), ...defaults.keys(), LOCALE_KEY]),
  };
}

/** The pattern and options that a route's plain config stands for. */
export function readConfig(config: RouteConfig): [pattern: string, options: VariableOptions] {
  checkArgument("a route's config", config, RECORD);
  checkOptions(config, CONFIG_RULES);
  const { route, defaults, requirements, reqs } = config;
  checkOption('route', route, STRING);
  return [route, { defaults, requirements: { ...reqs, ...requirements } }];
}

export function isParamValue(value: unknown): value is ParamValue {
  const type = typeof value;
  return type === 'string' || type === 'bigint' || type === 'boolean' || Number.isFinite(value);
}

function readDefaults(given: RouteDefaults): Map<string, ParamValue | null> {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) checkOption(`defaults.${name}`, value, DEFAULT);
  return new Map(entries);
}

function readRequirements(
  given: object,
  pattern: string,
  tokens: Token[],
): Map<string, Requirement> {
  const names = tokens.flatMap((token) => (token.kind === 'variable' ? [token.name] : []));
  const requirements = new Map<string, Requirement>();
  for (const [name, expression] of Object.entries(given)) {
    if (expression === undefined) continue;
    const option = `requirements.${name}`;
    if (!names.includes(name)) {
      const problem = `${describe(pattern)} has no such variable${suggest(name, names)}`;
      throw new RouterError('INVALID_OPTION', `option ${option}: ${problem}`, { option, pattern });
    }
    requirements.set(name, new Requirement(expression, option));
  }
  return requirements;
}

/** The engine's own copy of a property name, with which every later look-up is a pointer test. */
function intern(name: string): string {
  return Object.keys({ [name]: null })[0]!;
}
