import { LANGUAGES } from './languages';
import { en } from './languages/en';
import type { NumberedKind, Words } from './words';

// Withdrawn codes that old manuals still use, and the one Portuguese that there are words for.
const ALIASES = new Map([
  ['iw', 'he'],
  ['in', 'id'],
  ['pt', 'pt-br'],
]);
const RIGHT_TO_LEFT = new Set(['ar', 'ckb', 'dv', 'fa', 'he', 'ps', 'sd', 'ug', 'ur', 'yi']);

/** The parts of a language's name, as folders and `lang` attributes spell it: `pt_BR.UTF-8`. */
export function subtags(language: string): [primary: string, ...rest: string[]] {
  const [primary = '', ...rest] = language
    .trim()
    .toLowerCase()
    .replace(/[.@].*/, '')
    .split(/[-_]/);
  return [primary, ...rest];
}

function baseLanguage(language: string): string {
  const [primary] = subtags(language);
  return ALIASES.get(primary) ?? primary;
}

/** Whether a language has generated words of its own. */
export function hasWords(language: string): boolean {
  return LANGUAGES.has(baseLanguage(language));
}

/** A language's generated words, or the English ones where it has none. */
export function wordsFor(language: string): Words {
  return LANGUAGES.get(baseLanguage(language)) ?? en;
}

export function textDirection(language: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.has(baseLanguage(language)) ? 'rtl' : 'ltr';
}

/** The BCP 47 form of a language's name, such as `pt-BR`, or `und` if it has none. */
export function languageTag(language: string): string {
  try {
    return Intl.getCanonicalLocales(subtags(language).join('-'))[0] ?? 'und';
  } catch {
    return 'und';
  }
}

/** What a language calls itself, for a switcher. */
export function languageName(language: string): string {
  const words = LANGUAGES.get(subtags(language).join('-'));
  if (words) return words.languageName;
  const tag = languageTag(language);
  if (tag === 'und') return language;
  return (
    new Intl.DisplayNames([tag, 'en'], { type: 'language', fallback: 'none' }).of(tag) ?? language
  );
}

/** "Chapter 3", "第3章" or "3. fejezet". */
export function numberedLabel(words: Words, kind: NumberedKind, number: string): string {
  return (words.numbered?.[kind] ?? `${words[kind]} {n}`).replace('{n}', () => number);
}
