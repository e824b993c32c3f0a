import { TextError } from '../text-error';
import type { Charset } from './charset';
import { chineseCharset, iso2022JpCharset, multiByteCharset } from './multi-byte';
import { singleByteCharset } from './single-byte';
import { unicodeCharset } from './unicode';

// The web's standard folds Latin-1 and ASCII into windows-1252, and lacks UTF-32. XML does neither.
const OWN_LABELS: [RegExp, string][] = [
  [/^utf-?8$/, 'utf-8'],
  [/^(iso[-_]?8859[-_]1(:1987)?|latin-?1|l1)$/, 'iso-8859-1'],
  [/^(us-)?ascii$/, 'us-ascii'],
  [/^utf-?32-?(le)?$/, 'utf-32le'],
  [/^utf-?32-?be$/, 'utf-32be'],
  [/^utf-?16-?(le)?$/, 'utf-16le'],
  [/^utf-?16-?be$/, 'utf-16be'],
  [/^(cp|windows-)932$/, 'shift_jis'],
  [/^(cp|ms|windows-)936$/, 'gbk'],
  [/^((cp|ms|x-windows-)949|uhc)$/, 'euc-kr'],
  [/^((cp|ms|windows-)950|big5_?hkscs)$/, 'big5'],
];

let builtIn: Map<string, Charset> | undefined;

/**
 * The charset that `label` names: the first such of `charsets`, or else a built-in one. Throws a
 * `TextError` with the code `UNSUPPORTED_ENCODING` if there is none.
 */
export function findCharset(label: string, charsets: readonly Charset[] = []): Charset {
  const lower = label.trim().toLowerCase();
  const given = findByLabel(charsets, lower);
  if (given) return given;
  const name = canonicalName(lower, label, charsets.length > 0);
  const charset = findByLabel(charsets, name) ?? builtIn?.get(name);
  if (charset) return charset;
  const created = createCharset(name);
  (builtIn ??= new Map()).set(name, created);
  return created;
}

function findByLabel(charsets: readonly Charset[], lower: string): Charset | undefined {
  const matches = (label: string): boolean => label.toLowerCase() === lower;
  return charsets.find(({ name, labels }) => matches(name) || labels?.some(matches));
}

function canonicalName(lower: string, label: string, isPlugged: boolean): string {
  try {
    return (
      OWN_LABELS.find(([pattern]) => pattern.test(lower))?.[1] ?? new TextDecoder(lower).encoding
    );
  } catch (cause) {
    // A package that chooses the charsets itself gives its users no such option.
    const advice = isPlugged ? '' : '; add it with the charsets option';
    const message = `"${label}" is not a known encoding${advice}`;
    throw new TextError('UNSUPPORTED_ENCODING', message, { encoding: label, cause });
  }
}

function createCharset(name: string): Charset {
  switch (name) {
    case 'big5':
    case 'euc-jp':
    case 'euc-kr':
    case 'shift_jis':
      return multiByteCharset(name);
    case 'gb18030':
    case 'gbk':
      return chineseCharset(name);
    case 'iso-2022-jp':
      return iso2022JpCharset(name);
    default:
      return name.startsWith('utf-') ? unicodeCharset(name) : singleByteCharset(name);
  }
}
