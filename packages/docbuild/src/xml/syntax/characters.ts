import type { Report } from './errors';
import { colonError, isName } from './names';

// Decoding refuses a lone surrogate, so none is looked for.
const ILLEGAL = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const REFERENCE = /&([^\s&<>;"']+);/y;
const CHARACTER_REFERENCE = /^#(?:\d+|x[\da-fA-F]+)$/;

/** The entities that need no declaration. */
export const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

/** The offset of the next character that XML forbids, or the text's length. */
export function nextIllegalCharacter(text: string, from: number): number {
  ILLEGAL.lastIndex = from;
  return ILLEGAL.test(text) ? ILLEGAL.lastIndex - 1 : text.length;
}

/** The message for the forbidden character at `offset`. */
export function illegalCharacterError(text: string, offset: number): string {
  const digits = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  return `XML does not allow the character U+${digits}`;
}

/** What stands between the `&` at `offset` and its semicolon, if it is anything like a reference. */
export function referenceAt(text: string, offset: number): string | undefined {
  REFERENCE.lastIndex = offset;
  return REFERENCE.exec(text)?.[1];
}

/** The character that `#33` or `#x21` stands for, unless XML forbids it or the form is wrong. */
export function referencedCharacter(reference: string): string | undefined {
  if (!CHARACTER_REFERENCE.test(reference)) return undefined;
  const code = Number(`0${reference.slice(1)}`);
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  const character = String.fromCodePoint(code);
  return nextIllegalCharacter(character, 0) === 0 ? undefined : character;
}

/** Checks the form of the reference whose `&` is at `offset`. */
export function checkReference(text: string, offset: number, report: Report): void {
  const reference = referenceAt(text, offset);
  if (reference === undefined) {
    report(offset, '"&" starts no entity; write it as &amp;', 'error');
  } else if (reference.startsWith('#')) {
    if (referencedCharacter(reference) !== undefined) return;
    report(offset, `&${reference}; is not a character that XML allows`, 'error');
  } else if (!PREDEFINED.has(reference)) {
    const message = isName(reference)
      ? colonError(reference, 'entity')
      : `"${reference}" is not a name that an entity may have`;
    if (message) report(offset, message, 'warning');
  }
}
