import { resolveOptions } from '@zf/core';
import type { CommonOptions, RouterOptions } from './types';
import { checkValues, invalidOption, isRecord, LIMIT, TEXT, type Rule } from './validate';

const COMPONENT = 'router-i18n';
const BUILT_IN = { maxPathLength: 8192 };

export const TRANSLATOR: Rule = [
  'an i18next instance',
  (value) => isRecord(value) && typeof value.loadLanguages === 'function',
];

export const COMMON_RULES = {
  translator: TRANSLATOR,
  namespace: TEXT,
  locale: TEXT,
  maxPathLength: LIMIT,
} satisfies Record<keyof CommonOptions, Rule>;

export type Settings = RouterOptions & typeof BUILT_IN;

/**
 * The options over the published defaults. `translator` and `locale` stay as the caller gave them:
 * their defaults may differ from one request to the next, so they are read at each call.
 */
export function readSettings(options: RouterOptions, rules: Record<string, Rule>): Settings {
  const resolved = resolveOptions(COMPONENT, BUILT_IN, options);
  const settings = { ...resolved, translator: options.translator, locale: options.locale };
  checkValues(settings, rules);
  return settings;
}

/** The default that is in force at this moment. */
export function currentDefault<Key extends 'translator' | 'locale'>(key: Key): CommonOptions[Key] {
  const value = resolveOptions<CommonOptions>(COMPONENT, {})[key];
  if (value !== undefined && !COMMON_RULES[key][1](value)) {
    throw invalidOption(key, COMMON_RULES[key][0], value);
  }
  return value;
}
