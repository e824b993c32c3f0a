import type { i18n } from 'i18next';
import { foldTag, isTag } from '../locale/tag';

/** The part of i18next's language service that is used here; i18next types it as `any`. */
interface LanguageUtils {
  formatLanguageCode(code: string): string;
  getFallbackCodes(fallbacks: unknown, code: string): string[];
  toResolveHierarchy(code: string, fallbacks: string[]): string[];
}

const UNDETERMINED = 'und';

/** The languages that i18next searches for a locale, in order, with or without `fallbackLng`. */
export function languagesOf(translator: i18n, locale: string, withFallback: boolean): string[] {
  const utils = translator.services.languageUtils as LanguageUtils;
  const { supportedLngs, fallbackLng } = translator.options;
  const key = foldTag(locale);
  // i18next looks codes up in plain objects, where `constructor` would be found.
  const tag = isTag(key) ? key : UNDETERMINED;
  const listed = (supportedLngs || []).find((supported) => foldTag(supported) === key);
  const code = listed ?? utils.formatLanguageCode(tag);
  // Given its fallbacks as an array, i18next does not cache the answer, so a stream of made-up
  // locales cannot grow its memory either.
  const fallbacks = withFallback ? utils.getFallbackCodes(fallbackLng, code) : [];
  return utils.toResolveHierarchy(code, fallbacks);
}

export function namespacesOf(translator: i18n, namespace: string | undefined): string[] {
  return [namespace ?? (translator.options.defaultNS || 'translation')].flat();
}
