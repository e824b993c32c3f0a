import { memoize } from '../support/memoize';
import { splitLines, type Line } from './lines';

/** The lines of a reply between two blank ones. */
export interface Paragraph {
  /** Its lines, ending with the blank one after it. */
  readonly lines: readonly Line[];
  /** The text in lower case, for a paragraph that is likely to come again. */
  readonly notice?: string;
}

const MIN_NOTICE_LENGTH = 160;

// Most of a reply is legal text that its server sends every time, and is worth reading only once.
const readNotice = memoize(
  (text): Paragraph => ({ lines: splitLines(text), notice: text.toLowerCase() }),
  500,
  8000,
);

/** Splits a reply at its blank lines. */
export function splitParagraphs(reply: string): Paragraph[] {
  const newline = reply.includes('\r\n\r\n') ? '\r\n' : '\n';
  const paragraphs: Paragraph[] = [];
  for (let start = 0; start < reply.length;) {
    const gap = reply.indexOf(newline + newline, start);
    const end = gap < 0 ? reply.length : gap + newline.length;
    const text = reply.slice(start, end);
    paragraphs.push(looksLikeNotice(text) ? readNotice(text) : { lines: splitLines(text) });
    start = end + newline.length;
  }
  return paragraphs;
}

/** A guess, on which only speed depends: a notice starts with a comment or a line of many words. */
function looksLikeNotice(text: string): boolean {
  return text.length >= MIN_NOTICE_LENGTH && /^\s*(?:[%#]|(?:\S+ ){7})/.test(text);
}
