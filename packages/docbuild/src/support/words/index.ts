export {
  hasWords,
  languageName,
  languageTag,
  numberedLabel,
  subtags,
  textDirection,
  wordsFor,
} from './lookup';
export type { NumberedKind, Words } from './words';
