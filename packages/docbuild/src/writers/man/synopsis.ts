import { filledLines } from './roff';
import { mapText, textOf, widthOf, type Run } from './runs';

/** A synopsis that the formatter wraps, with its later lines indented. */
export interface HangingText {
  runs: Run[];
  indent: number;
}

const NO_BREAK_SPACE = '\u00a0';
const LINE_WIDTH = 71;
const CONTINUATION = 8;
const MAX_INDENT = 28;
const MAX_UNBROKEN = 40;

/** A command line, which breaks between its arguments rather than within a short one. */
export function commandSynopsis(runs: Run[]): HangingText {
  const text = textOf(runs);
  const kept = new Set<number>();
  const opened: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[[\]{}]/g)) {
    if ('[{'.includes(bracket)) opened.push(index);
    else {
      const start = opened.pop() ?? index;
      if (index - start <= MAX_UNBROKEN) for (let at = start; at < index; at++) kept.add(at);
    }
  }
  let offset = 0;
  const joined = mapText(runs, (part) => {
    const start = offset;
    offset += part.length;
    return part.replace(/ /g, (space, at: number) =>
      kept.has(start + at) ? NO_BREAK_SPACE : space,
    );
  });
  return { runs: joined, indent: indentAfter(text.split(/\s/, 1)[0] ?? '') };
}

/** A C prototype, which breaks between its parameters, whatever lines the model gave it. */
export function functionPrototype(runs: Run[]): HangingText {
  const joined = mapText(runs, (text) =>
    text
      .replace(/,\n */g, ', ')
      .replace(/\n */g, '')
      .replace(/(?<!,) /g, NO_BREAK_SPACE),
  );
  return { runs: joined, indent: indentAfter(textOf(joined).split('(', 1)[0] ?? '') };
}

/** Lines as written, but one that is too long for a terminal wraps, a little further in. */
export function synopsisLines(roff: string[], source: Run[][]): string[] {
  const lines: string[] = [];
  let isFilled = true;
  roff.forEach((line, index) => {
    const margin = line.length - line.trimStart().length;
    // Spaces within a line align its columns, which filling would undo.
    const wraps = widthOf(textOf(source[index] ?? [])) > LINE_WIDTH && !/\S {2}/.test(line);
    if (wraps !== isFilled) lines.push(wraps ? '.fi' : '.nf');
    isFilled = wraps;
    const indent = margin + CONTINUATION;
    if (!wraps) lines.push(line);
    else
      lines.push(
        `.in +${indent}n`,
        `.ti -${CONTINUATION}n`,
        ...filledLines(line),
        `.in -${indent}n`,
      );
  });
  return isFilled ? lines : [...lines, '.fi'];
}

function indentAfter(head: string): number {
  const indent = widthOf(head) + 1;
  return indent > MAX_INDENT ? 8 : indent;
}
