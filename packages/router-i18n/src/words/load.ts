import { messageOf } from '@zf/core';
import { LIMIT, SIGNAL, type Rule } from '@zf/core/check';
import type { i18n } from 'i18next';
import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import type { ReadyOptions } from '../options/types';
import { checkOptions } from '../options/validate';
import { catalogOf } from './catalog';
import { languagesOf, namespacesOf } from './languages';

/** The part of i18next's backend connector that is used here; i18next types it as `any`. */
interface Connector {
  backend?: object | null;
  load(languages: string[], namespaces: string[], done: (errors?: unknown[]) => void): void;
  /** By `language|namespace`; negative for a bundle that has failed. */
  state: Record<string, number>;
}

const DEFAULT_TIMEOUT = 30_000;
// A longer delay overflows, and the timer fires at once.
const MAX_DELAY = 2 ** 31 - 1;

const RULES = {
  signal: SIGNAL,
  timeout: LIMIT,
} satisfies Record<keyof ReadyOptions, Rule>;

/** Waits until the translator has started and its backend has delivered the locales' words. */
export async function loadWords(
  translator: i18n,
  locales: () => readonly string[],
  namespace: string | undefined,
  options: ReadyOptions,
): Promise<void> {
  checkOptions(options, RULES);
  await within(options, async () => {
    if (!translator.isInitialized) await started(translator);
    const namespaces = namespacesOf(translator, namespace);
    await Promise.all(locales().map((locale) => loadLocale(translator, locale, namespaces)));
  });
}

function started(translator: i18n): Promise<void> {
  return new Promise((resolve) => {
    translator.on('initialized', function listener() {
      translator.off('initialized', listener);
      resolve();
    });
  });
}

// `loadLanguages` resolves at once for a language that someone else is still loading. The
// connector beneath it makes every caller wait, and still reads each bundle only once.
async function loadLocale(translator: i18n, locale: string, namespaces: string[]): Promise<void> {
  const connector = translator.services.backendConnector as Connector;
  const { resources, partialBundledLanguages } = translator.options;
  if (!connector.backend || (resources && !partialBundledLanguages)) return;

  const load = (languages: string[]): Promise<unknown[] | void> =>
    new Promise((resolve) => connector.load(languages, namespaces, resolve));
  const own = languagesOf(translator, locale, false);
  const isLoaded = (): boolean => catalogOf(translator.store).bundles(own, namespaces).length > 0;

  await load(languagesOf(translator, locale, true));
  // A missing `de-AT` does no harm once `de` is there, so errors alone decide nothing.
  if (isLoaded()) return;
  // i18next never asks again for a bundle that has failed, and would not recover from an outage.
  for (const name of own.flatMap((language) => namespaces.map((ns) => `${language}|${ns}`))) {
    if (connector.state[name]! < 0) delete connector.state[name];
  }
  const errors = await load(own);
  if (!errors || isLoaded()) return;
  const [cause] = errors;
  throw new RouterError(
    'LOAD_FAILED',
    `the translator's backend could not load ${namespaces.join(', ')} for ${describe(locale)}: ` +
      messageOf(cause),
    { locale, cause },
  );
}

function within(options: ReadyOptions, work: () => Promise<void>): Promise<void> {
  const { signal, timeout = DEFAULT_TIMEOUT } = options;
  const aborted = (): RouterError =>
    new RouterError('ABORTED', 'waiting for translations was aborted', { cause: signal?.reason });
  if (signal?.aborted) return Promise.reject(aborted());

  let release: () => void;
  return new Promise<void>((resolve, reject) => {
    const onAbort = (): void => reject(aborted());
    const onTimeout = (): void => {
      const message = `the translator had not started and loaded its words after ${timeout} ms`;
      reject(new RouterError('TIMEOUT', message, { option: 'timeout', limit: timeout }));
    };
    const timer = setTimeout(onTimeout, Math.min(timeout, MAX_DELAY));
    signal?.addEventListener('abort', onAbort);
    release = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    };
    work().then(resolve, reject);
  }).finally(() => release());
}
