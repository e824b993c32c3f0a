import { BOOLEAN, oneOf, RECORD, TEXT, type Rule } from '@zf/core/check';
import { describe } from '../errors/describe';
import { foldTag, isTag } from '../locale/tag';
import { COMMON_RULES } from '../options/common';
import type { DomainOptions, RouterOptions } from '../options/types';
import { checkOption, checkOptions, invalidOption, LIST } from '../options/validate';
import { encodeSegment } from '../path/encode';
import { splitPath } from '../path/split';
import { toNfc } from '../path/unicode';
import { VARIABLE_RULES } from '../route/definition';
import { EXPRESSION } from '../route/requirement';
import type { Entry } from '../words/words';

/** What names a URL's locale. */
export type Strategy = NonNullable<RouterOptions['strategy']>;

/** A host and the locales that live on it, by their indexes. */
export interface HostOptions {
  readonly origin: URL | undefined;
  readonly indexes: number[];
  readonly mainIndex: number;
  readonly prefixDefaultLocale: boolean;
}

/** The options that lay a site out, checked against each other and in their final form. */
export interface SiteOptions {
  readonly languages: readonly string[];
  readonly mainIndex: number;
  readonly strategy: Strategy;
  /** Those of `hosts` or `domains`; without these, none. */
  readonly hosts: HostOptions[];
  readonly origin: URL | undefined;
  readonly base: string[];
  /** The custom prefixes and the old words, by the locale's index. */
  readonly prefixes: Map<number, string[]>;
  readonly aliases: Map<number, Entry[]>;
}

const LOCALES: Rule = [
  'a list of one or more language tags',
  (value) => Array.isArray(value) && value.length > 0,
];

const TAG: Rule = ['language tags such as de-AT', isTag];
const ORIGIN: Rule = ['a host or an http(s) origin, with no path', (value) => !!toOrigin(value)];
const WORD: Rule = [
  'a word that a URL can hold, or a list of them',
  (value) => typeof value === 'string' && encodeSegment(value) !== null,
];
const PATH: Rule = [
  'a plain path',
  (value) =>
    typeof value === 'string' &&
    !/[?#]/.test(value) &&
    splitPath(value, Infinity)?.includes('') === false,
];

const DOMAIN_RULES = {
  host: ORIGIN,
  locales: LOCALES,
  defaultLocale: TEXT,
  prefixDefaultLocale: BOOLEAN,
} satisfies Record<keyof DomainOptions, Rule>;

/** The rules for a router's options. */
export const ROUTER_RULES = {
  ...COMMON_RULES,
  locales: LOCALES,
  defaultLocale: TEXT,
  strategy: oneOf(['prefix', 'host', 'words'] satisfies Strategy[]),
  prefixDefaultLocale: BOOLEAN,
  prefixes: RECORD,
  hosts: RECORD,
  domains: LIST,
  origin: TEXT,
  basePath: PATH,
  trailingSlash: BOOLEAN,
  detectLocale: oneOf(['never', 'ambiguous', 'root', 'everywhere']),
  exclude: [
    'a list of paths and regular expressions',
    (value) => Array.isArray(value) && value.every(EXPRESSION[1]),
  ],
  cookieName: TEXT,
  syntax: VARIABLE_RULES.syntax,
  aliases: RECORD,
} satisfies Record<keyof RouterOptions, Rule>;

/** Checks the options against each other. */
export function readSiteOptions(options: RouterOptions): SiteOptions {
  checkOption('locales', options.locales, LOCALES);
  const { locales = [], hosts, domains, strategy = hosts ? 'host' : 'prefix' } = options;
  checkLocales(locales);
  const { defaultLocale } = options;
  const mainIndex = defaultLocale ? indexOf(defaultLocale, locales, 'defaultLocale') : 0;

  if (strategy === 'host' && !hosts) throw invalidOption('hosts', 'is needed by the host strategy');
  const needs = { hosts: 'host', domains: 'prefix', prefixes: 'prefix' };
  for (const [option, needed] of Object.entries(needs)) {
    if (strategy === needed || !options[option as keyof typeof needs]) continue;
    throw invalidOption(option, `has no use with strategy ${strategy}`);
  }

  const byLocale = <T>(
    option: 'prefixes' | 'aliases' | 'hosts',
    read: (value: unknown, option: string) => T,
  ): Map<number, T> =>
    new Map(
      Object.entries(options[option] ?? {}).map(([tag, value]) => [
        indexOf(tag, locales, option),
        read(value, `${option}.${tag}`),
      ]),
    );
  const all = hosts
    ? groupHosts(byLocale('hosts', readOrigin), mainIndex)
    : (domains ?? []).map((domain) => readDomain(domain, options, mainIndex));
  if (hosts || domains) checkHosts(all, locales, hosts ? 'hosts' : 'domains');

  return {
    languages: locales,
    mainIndex,
    strategy,
    hosts: all,
    origin: options.origin === undefined ? undefined : readOrigin(options.origin, 'origin'),
    base: segmentsOf(options.basePath ?? ''),
    prefixes: byLocale('prefixes', readPrefix),
    aliases: byLocale('aliases', readAliases),
  };
}

/** The position of a tag among the site's locales. Throws for an option that names another. */
export function indexOf(tag: string, locales: readonly string[], option: string): number {
  const index = locales.map(foldTag).indexOf(foldTag(String(tag)));
  if (index < 0) throw invalidOption(option, `names ${describe(tag)}, which is not among locales`);
  return index;
}

function checkLocales(locales: readonly string[]): void {
  for (const locale of locales) checkOption('locales', locale, TAG);
  const twice = locales.find((locale, index) => indexOf(locale, locales, 'locales') < index);
  if (twice) throw invalidOption('locales', `has ${describe(twice)} twice`);
}

function groupHosts(origins: Map<number, URL>, main: number): HostOptions[] {
  const entries = [...origins].sort(([a], [b]) => a - b);
  return [...new Set(entries.map(([, { host }]) => host))].map((host) => {
    const indexes = entries.flatMap(([index, origin]) => (origin.host === host ? index : []));
    const mainIndex = indexes.includes(main) ? main : (indexes[0] ?? main);
    return { origin: origins.get(mainIndex), indexes, mainIndex, prefixDefaultLocale: false };
  });
}

function readDomain(domain: DomainOptions, site: RouterOptions, main: number): HostOptions {
  checkOptions(domain, DOMAIN_RULES, 'domains.');
  checkOption('domains.locales', domain.locales, LOCALES);
  const { host, locales, defaultLocale } = domain;
  const indexes = locales.map((tag) => indexOf(tag, site.locales ?? [], 'domains.locales'));
  const position = defaultLocale
    ? indexOf(defaultLocale, locales, 'domains.defaultLocale')
    : Math.max(indexes.indexOf(main), 0);
  return {
    origin: readOrigin(host, 'domains.host'),
    indexes,
    mainIndex: indexes[position] ?? main,
    prefixDefaultLocale: domain.prefixDefaultLocale ?? site.prefixDefaultLocale ?? true,
  };
}

function checkHosts(hosts: HostOptions[], locales: readonly string[], option: string): void {
  for (const [index, locale] of locales.entries()) {
    const { length } = hosts.filter(({ indexes }) => indexes.includes(index));
    if (length === 1) continue;
    const problem = length === 0 ? 'no host' : 'several hosts; give each a regional locale instead';
    throw invalidOption(option, `gives ${describe(locale)} ${problem}`);
  }
  if (new Set(hosts.map(({ origin }) => origin?.host)).size < hosts.length) {
    throw invalidOption(option, 'has a host twice');
  }
}

function readPrefix(value: unknown, option: string): string[] {
  checkOption(option, value, PATH);
  const segments = segmentsOf(value as string);
  if (segments.length === 0) throw invalidOption(option, 'is empty; see prefixDefaultLocale');
  return segments;
}

function readAliases(value: unknown, option: string): Entry[] {
  checkOption(option, value, RECORD);
  return Object.entries(value as Record<string, string | string[]>).flatMap(([id, texts]) =>
    [texts].flat().map((text): Entry => {
      checkOption(`${option}.${id}`, text, WORD);
      return [id, text];
    }),
  );
}

function segmentsOf(path: string): string[] {
  return (splitPath(path, Infinity) ?? []).map(toNfc);
}

function readOrigin(value: unknown, option: string): URL {
  checkOption(option, value, ORIGIN);
  return toOrigin(value) as URL;
}

function toOrigin(host: unknown): URL | null {
  if (typeof host !== 'string') return null;
  try {
    const url = new URL(host.includes('://') ? host : `https://${host}`);
    return /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url : null;
  } catch {
    return null;
  }
}
