import type { Source } from '../../../xml/source/source';
import { indentBefore } from '../../../xml/source/whitespace';
import { defineRule, replacing, type Violation } from '../rule';

export const lineEndings = defineRule({
  summary: 'Every line ends with LF',
  options: {},
  isFixable: true,
  readsLinesOnly: true,
  *check({ text, lines, savedAs: { firstCarriageReturn } }) {
    if (firstCarriageReturn) {
      // The text has LF already: the fix is in how it is saved.
      const message = 'the file has CRLF or CR line ends; save it with LF';
      yield { offset: lines.end(firstCarriageReturn), key: 'CR', message, fix: () => [] };
    }
    if (text !== '' && !text.endsWith('\n')) {
      const fix = replacing(text.length, text.length, '\n');
      yield { offset: text.length, key: 'last', message: 'the last line has no line end', fix };
    }
  },
});

export const trailingWhitespace = defineRule({
  summary: 'No line ends with spaces or tabs',
  options: {},
  isFixable: true,
  readsLinesOnly: true,
  *check(source) {
    const { text, lines } = source;
    for (let line = 1; line <= lines.starts.length; line++) {
      const end = lines.end(line);
      let start = end;
      while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
      if (start === end) continue;
      const fix = fixOutsideContent(source, start, end, '');
      yield { offset: start, message: 'the line ends with white space', fix };
    }
  },
});

export const noTabs = defineRule({
  summary: 'Spaces are used in place of tabs',
  options: {},
  isFixable: true,
  readsLinesOnly: true,
  *check(source) {
    const { text, lines } = source;
    for (let offset = text.indexOf('\t'); offset !== -1;) {
      const start = offset;
      const rest = text.slice(start, lines.end(lines.lineAt(start)));
      const edits = [...rest.matchAll(/\t+/g)].flatMap(({ 0: tabs, index }) => {
        const at = start + index;
        const spaces = indentBefore(text, at) === null ? ' ' : '    '.repeat(tabs.length);
        return fixOutsideContent(source, at, at + tabs.length, spaces)?.() ?? [];
      });
      const fix = edits.length > 0 ? () => edits : undefined;
      yield { offset, message: 'the line has a tab; use spaces', fix };
      offset = text.indexOf('\t', start + rest.length);
    }
  },
});

function fixOutsideContent(
  source: Source,
  start: number,
  end: number,
  text: string,
): Violation['fix'] {
  if (source.markup.fault || source.layout.isFixed(start)) return undefined;
  return replacing(start, end, text);
}
