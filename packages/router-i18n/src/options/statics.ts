import { sharedState } from '@zf/core';
import type { i18n } from 'i18next';

interface Statics {
  translator: i18n | undefined;
  oneTimeLocale: string | undefined;
}

/** What `setTranslate` and `setOneTimeLocale` set, for every copy of this package in the process. */
export const statics: Statics = sharedState('router-i18n/statics/v1', () => ({
  translator: undefined,
  oneTimeLocale: undefined,
}));

/** An assembly calls this before anything that can throw. */
export function takeOneTimeLocale(): string | undefined {
  const locale = statics.oneTimeLocale;
  statics.oneTimeLocale = undefined;
  return locale;
}
