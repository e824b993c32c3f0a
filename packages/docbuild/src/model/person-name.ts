import { childElements, textOf } from '../xml/elements';
import type { XmlElement } from '../xml/types';

/** In the order of a Western name. */
export const NAME_PARTS = 'honorific firstname givenname othername surname lineage'.split(' ');

const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/**
 * The parts of a name, which are fields in any order, as they are read, each with what stands before
 * it. Names that customarily start with the family name stay in the order in which they are written.
 */
export function orderedName(name: XmlElement, language = ''): [before: string, part: XmlElement][] {
  const written = childElements(name, ...NAME_PARTS);
  const { role, lang = name.attributes['xml:lang'] ?? language } = name.attributes;
  const isFamilyFirst = role === 'family-given' || role === 'last-first';
  const isAsWritten = /^hu\b/i.test(lang) || written.some((part) => EAST_ASIAN.test(textOf(part)));
  const rank = ({ name }: XmlElement): number => {
    if (isFamilyFirst && name === 'surname') return -1;
    return NAME_PARTS.indexOf(name === 'givenname' ? 'firstname' : name);
  };
  const parts =
    isAsWritten && !isFamilyFirst ? written : written.toSorted((a, b) => rank(a) - rank(b));
  return parts.map((part, index) => {
    const hasComma =
      part.name === 'lineage' || (role === 'last-first' && parts[index - 1]?.name === 'surname');
    return [index === 0 ? '' : hasComma ? ', ' : ' ', part];
  });
}
