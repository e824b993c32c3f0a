import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import { foldTag, isTag } from '../locale/tag';
import { COMMON_RULES } from '../options/common';
import type { RouterOptions } from '../options/types';
import { FLAG, invalidOption, RECORD, STRING, TEXT, type Rule } from '../options/validate';
import { splitPath } from '../path/split';
import { toNfc } from '../path/unicode';

export type Strategy = NonNullable<RouterOptions['strategy']>;

/** The options that lay a site out, checked against each other and in their final form. */
export interface SiteOptions {
  readonly tags: string[];
  readonly mainIndex: number;
  readonly strategy: Strategy;
  /** Each locale's origin, where it is known. */
  readonly origins: (URL | undefined)[];
  readonly base: string[];
}

const STRATEGIES: unknown[] = ['prefix', 'host', 'words'] satisfies Strategy[];
const LOCALES: Rule = [
  'a list of language tags',
  (value) => Array.isArray(value) && value.length > 0,
];

export const ROUTER_RULES = {
  ...COMMON_RULES,
  locales: LOCALES,
  defaultLocale: TEXT,
  strategy: ['"prefix", "host" or "words"', (value) => STRATEGIES.includes(value)],
  prefixDefaultLocale: FLAG,
  hosts: RECORD,
  origin: TEXT,
  basePath: STRING,
  cookieName: TEXT,
} satisfies Record<keyof RouterOptions, Rule>;

export function readSiteOptions(options: RouterOptions): SiteOptions {
  const { locales, hosts, strategy = hosts ? 'host' : 'prefix' } = options;
  if (!locales) throw invalidOption('locales', LOCALES[0], locales);
  const keys = readKeys(locales);
  const mainIndex = indexOf(options.defaultLocale ?? locales[0]!, keys, 'defaultLocale');

  if (strategy === 'host' && !hosts) throw conflict('hosts', 'is needed by the host strategy');
  if (strategy !== 'host' && hosts) throw conflict('hosts', `has no use with strategy ${strategy}`);
  const origin = options.origin === undefined ? undefined : readOrigin(options.origin, 'origin');

  return {
    tags: locales.map((locale) => locale.replaceAll('_', '-')),
    mainIndex,
    strategy,
    origins: hosts ? readHosts(hosts, locales, keys) : keys.map(() => origin),
    base: readBase(options.basePath ?? ''),
  };
}

function readKeys(locales: readonly string[]): string[] {
  const keys: string[] = [];
  for (const locale of locales) {
    if (!isTag(locale)) throw invalidOption('locales', 'language tags such as de-AT', locale);
    if (keys.includes(foldTag(locale))) throw conflict('locales', `has ${describe(locale)} twice`);
    keys.push(foldTag(locale));
  }
  return keys;
}

function indexOf(locale: string, keys: string[], option: string): number {
  const index = keys.indexOf(foldTag(locale));
  if (index < 0) throw conflict(option, `names ${describe(locale)}, which is not among locales`);
  return index;
}

function readHosts(hosts: object, locales: readonly string[], keys: string[]): URL[] {
  const origins = new Map<number, URL>();
  for (const [locale, host] of Object.entries(hosts)) {
    origins.set(indexOf(locale, keys, 'hosts'), readOrigin(host, `hosts.${locale}`));
  }
  return locales.map((locale, index) => {
    const origin = origins.get(index);
    if (!origin) throw conflict('hosts', `has no host for ${describe(locale)}`);
    return origin;
  });
}

function readOrigin(value: unknown, option: string): URL {
  if (typeof value === 'string') {
    const text = value.includes('://') ? value : `https://${value}`;
    const url = URL.canParse(text) ? new URL(text) : null;
    if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  }
  throw invalidOption(option, 'a host or an http(s) origin, with no path', value);
}

function readBase(basePath: string): string[] {
  const base = /[?#]/.test(basePath) ? null : splitPath(basePath, Infinity);
  if (!base || base.includes('')) throw invalidOption('basePath', 'a plain path', basePath);
  return base.map(toNfc);
}

function conflict(option: string, problem: string): RouterError {
  return new RouterError('INVALID_OPTION', `option ${option} ${problem}`, { option });
}
