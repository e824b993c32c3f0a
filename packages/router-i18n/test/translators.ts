import { defaultsStore } from '@zf/core';
import { createInstance, type i18n, type InitOptions } from 'i18next';
import { TranslatableRoute } from '../src/index';

export const WORDS = {
  en: { user: 'user', edit: 'edit', view: 'view', about: 'about-us', archive: 'archive' },
  de: {
    user: 'benutzer',
    edit: 'bearbeiten',
    view: 'ansehen',
    about: 'über-uns',
    archive: 'archiv',
  },
  fr: {
    user: 'utilisateur',
    edit: 'modifier',
    view: 'voir',
    about: 'à-propos',
    archive: 'archives',
  },
  ja: { user: 'ユーザー', edit: '編集', view: '表示', about: 'ガイド', archive: '書庫' },
};

/** An ordinary i18next instance, with the words in its default namespace. */
export function createTranslator(words: object = WORDS, options: InitOptions = {}): i18n {
  const resources = Object.fromEntries(
    Object.entries(words).map(([language, translation]) => [language, { translation }]),
  );
  const translator = createInstance();
  void translator.init({
    lng: 'en',
    fallbackLng: 'en',
    resources: JSON.parse(JSON.stringify(resources)),
    ...options,
  });
  return translator;
}

/** An instance that has only English until `read` delivers the other languages. */
export async function createLazyTranslator(
  read: (language: string, namespace: string) => Promise<object>,
) {
  const translator = createInstance().use({
    type: 'backend',
    init() {},
    read(language: string, namespace: string, done: (error: any, data: any) => void) {
      const words = language === 'en' ? Promise.resolve(WORDS.en) : read(language, namespace);
      words.then(
        (data) => done(null, { ...data }),
        (error) => done(error, false),
      );
    },
  });
  await translator.init({ lng: 'en', fallbackLng: 'en' });
  return translator;
}

export function resetGlobals() {
  TranslatableRoute.setTranslate(null);
  defaultsStore().base.shared = {};
  defaultsStore().base.components.clear();
}

/** The error that a call throws, for matching its fields. */
export function thrownBy(call: () => unknown): any {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
