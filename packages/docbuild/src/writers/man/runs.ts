import { escapeText } from './roff';

/** Roman, bold or italic. */
export type Font = 'R' | 'B' | 'I';

/** Text in one font, not yet escaped. A newline in it is a line break. */
export interface Run {
  font: Font;
  text: string;
}

const TAB_WIDTH = 8;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

export function textOf(runs: readonly Run[]): string {
  return runs.map(({ text }) => text).join('');
}

/** How many columns of a terminal a text takes. */
export function widthOf(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

export function mapText(runs: readonly Run[], change: (text: string) => string): Run[] {
  return runs.map(({ font, text }) => ({ font, text: change(text) }));
}

export function splitLines(runs: readonly Run[]): Run[][] {
  let line: Run[] = [];
  const lines = [line];
  for (const { font, text } of runs) {
    text.split('\n').forEach((part, index) => {
      if (index > 0) lines.push((line = []));
      if (part) line.push({ font, text: part });
    });
  }
  return lines;
}

/** Replaces the tabs of one line with spaces, as roff's tab stops are not a terminal's. */
export function expandTabs(line: readonly Run[]): Run[] {
  let column = 0;
  return mapText(line, (text) =>
    text.replace(/\t|[^\t]+/g, (part) => {
      const shown = part === '\t' ? ' '.repeat(TAB_WIDTH - (column % TAB_WIDTH)) : part;
      column += widthOf(shown);
      return shown;
    }),
  );
}

/** Runs as one line of roff, which ends in the font that it starts in. */
export function toRoff(runs: readonly Run[]): string {
  let roff = '';
  let pending = '';
  runs.forEach(({ font, text }, index) => {
    pending += text;
    if (runs[index + 1]?.font === font) return;
    const word = pending.trim();
    const start = pending.indexOf(word);
    roff +=
      font === 'R' || word === ''
        ? escapeText(pending)
        : escapeText(pending.slice(0, start)) +
          `\\f${font}${escapeText(word)}\\fP` +
          escapeText(pending.slice(start + word.length));
    pending = '';
  });
  return roff;
}
