import { toNfc } from '../path/unicode';
import type { Words } from '../words/words';
import type { Mixed, Variable } from './parts';
import { readValue, spellFixed } from './value';

/** A variable of a mixed segment, with the text that it took and the value that this gives. */
export interface Capture {
  readonly variable: Variable;
  readonly text: string;
  readonly value: string;
}

/**
 * Reads a segment such as `:id-:slug`. One variable is greedy, and may hold the separators; the
 * others end at the nearest one. Each variable is tried in that role once, so the time is linear in
 * the segment's length.
 */
export function readMixed(mixed: Mixed, segment: string, words: Words): Capture[] | null {
  const variables: Variable[] = [];
  // The fixed text before each variable, and after the last.
  const texts: string[] = [];
  let text = '';
  for (const piece of mixed.pieces) {
    if (piece.kind === 'variable') {
      variables.push(piece);
      texts.push(text);
      text = '';
    } else text += spellFixed(piece, words);
  }
  texts.push(text);
  if (variables.length === 0) return toNfc(segment) === text ? [] : null;

  // The last variable is tried first, unless it follows a dot: `a.min.js` has the extension `js`.
  const isExtension = (index: number): number => Number(index > 0 && texts[index] === '.');
  const order = [...variables.keys()].sort((a, b) => isExtension(a) - isExtension(b) || b - a);
  const countWords = (captures: Capture[]): number =>
    captures.filter(
      ({ variable, value }) => variable.isTranslated && words.under(variable.keyPrefix).get(value),
    ).length;

  let best: Capture[] | null = null;
  for (const form of new Set([segment, toNfc(segment)])) {
    for (const greedy of order) {
      const taken = split(form, texts, greedy);
      const captures = variables.flatMap((variable, index) => {
        const text = taken[index] ?? '';
        const value = readValue(variable, text, words);
        return value === null ? [] : { variable, text, value };
      });
      if (captures.length < variables.length) continue;
      if (!best || countWords(captures) > countWords(best)) best = captures;
    }
  }
  return best;
}

/** The text of each variable, or nothing when the fixed texts do not fit. */
function split(segment: string, texts: string[], greedy: number): string[] {
  const [first = '', ...separators] = texts;
  const last = separators.pop() ?? '';
  if (!segment.startsWith(first) || !segment.endsWith(last)) return [];
  let middle = segment.slice(first.length, segment.length - last.length);
  const before: string[] = [];
  const after: string[] = [];
  for (const separator of separators.slice(0, greedy)) {
    const at = middle.indexOf(separator, 1);
    if (at < 0) return [];
    before.push(middle.slice(0, at));
    middle = middle.slice(at + separator.length);
  }
  for (const separator of separators.slice(greedy).reverse()) {
    const at = middle.slice(0, -1).lastIndexOf(separator);
    if (at < 0) return [];
    after.unshift(middle.slice(at + separator.length));
    middle = middle.slice(0, at);
  }
  return [...before, middle, ...after];
}
