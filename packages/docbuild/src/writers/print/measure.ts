import type { FontRole } from './font-families';

/** The advance of the usual monospaced fonts, in ems. */
export const MONO_ADVANCE = 0.603;

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;
const ZERO_WIDTH = /[\p{M}\p{Cf}]/u;

/** Whether a line may break on either side of a character, as in Chinese and Japanese. */
export function isWide(character: string): boolean {
  return character >= '\u1100' && WIDE.test(character);
}

/** A character's width in ems. It errs on the wide side, as no font is consulted. */
export function characterWidth(character: string, font: FontRole): number {
  if (character > '~') {
    if (ZERO_WIDTH.test(character)) return 0;
    if (isWide(character)) return 1;
  }
  if (font === 'mono') return MONO_ADVANCE;
  const boldness = font === 'heading' ? 1.08 : 1;
  if ("ijlftr.,:;'|!()[] ".includes(character)) return 0.38 * boldness;
  if ('mwMW@%—…жшщюфЖШЩЮФМ'.includes(character)) return 0.98 * boldness;
  return (character === character.toLowerCase() ? 0.58 : 0.74) * boldness;
}

export function textWidth(text: string, font: FontRole): number {
  let width = 0;
  for (const character of text) width += characterWidth(character, font);
  return width;
}

/** Cuts text short with an ellipsis, to fit a width in ems. */
export function truncate(text: string, font: FontRole, room: number): string {
  if (textWidth(text, font) <= room) return text;
  let kept = '';
  let width = 1;
  for (const character of text) {
    width += characterWidth(character, font);
    if (width > room) break;
    kept += character;
  }
  return `${kept}…`;
}
