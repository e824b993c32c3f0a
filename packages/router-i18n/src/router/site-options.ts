import { BOOLEAN, oneOf, RECORD, TEXT, type Rule } from '@zf/core/check';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import { foldTag, isTag } from '../locale/tag';
import { COMMON_RULES } from '../options/common';
import type { RouterOptions } from '../options/types';
import { checkOption } from '../options/validate';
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

const LOCALES: Rule = [
  'a list of one or more language tags',
  (value) => Array.isArray(value) && value.length > 0,
];

const TAG: Rule = ['language tags such as de-AT', isTag];
const ORIGIN: Rule = ['a host or an http(s) origin, with no path', isOrigin];
const BASE_PATH: Rule = [
  'a plain path',
  (value) =>
    typeof value === 'string' &&
    !/[?#]/.test(value) &&
    splitPath(value, Infinity)?.includes('') === false,
];

export const ROUTER_RULES = {
  ...COMMON_RULES,
  locales: LOCALES,
  defaultLocale: TEXT,
  strategy: oneOf(['prefix', 'host', 'words'] satisfies Strategy[]),
  prefixDefaultLocale: BOOLEAN,
  hosts: RECORD,
  origin: TEXT,
  basePath: BASE_PATH,
  cookieName: TEXT,
} satisfies Record<keyof RouterOptions, Rule>;

export function readSiteOptions(options: RouterOptions): SiteOptions {
  checkOption('locales', options.locales, LOCALES);
  const { locales = [], hosts, strategy = hosts ? 'host' : 'prefix' } = options;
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
    base: splitPath(options.basePath ?? '', Infinity)!.map(toNfc),
  };
}

function readKeys(locales: readonly string[]): string[] {
  const keys: string[] = [];
  for (const locale of locales) {
    checkOption('locales', locale, TAG);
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
  checkOption(option, value, ORIGIN);
  return new URL(withScheme(value as string));
}

function isOrigin(value: unknown): boolean {
  if (typeof value !== 'string' || !URL.canParse(withScheme(value))) return false;
  const { protocol, href, origin } = new URL(withScheme(value));
  return /^https?:$/.test(protocol) && href === `${origin}/`;
}

function withScheme(host: string): string {
  return host.includes('://') ? host : `https://${host}`;
}

function conflict(option: string, problem: string): RouterError {
  return new RouterError('INVALID_OPTION', `option ${option} ${problem}`, { option });
}
