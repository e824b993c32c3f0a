import { isElement, type SourceElement, type SourceNode } from '../../../xml/source/nodes';
import type { Source } from '../../../xml/source/source';
import { countLineBreaks, isBlank, spaceAfter, spaceBefore } from '../../../xml/source/whitespace';
import { lineBreakAt } from '../levels';
import { defineRule, replacing, type Violation } from '../rule';

export const blockTagLine = defineRule({
  summary: 'The tags of two blocks do not share a line',
  options: {},
  isFixable: true,
  *check(source, _options, { indentSize }) {
    const { text, layout } = source;
    let lineEnd = -1;
    for (const [i, { start, element, isEnd }] of layout.blockTags.entries()) {
      const previous = layout.blockTags[i - 1];
      if (!previous || previous.element === element) continue;
      if (lineEnd < previous.end) lineEnd = text.indexOf('\n', previous.end);
      if (lineEnd === -1) lineEnd = text.length;
      if (lineEnd < start) continue;
      yield {
        offset: start,
        message: `put <${isEnd ? '/' : ''}${element.qualifiedName}> on a line of its own`,
        fix: () => [
          {
            start: spaceBefore(text, start),
            end: start,
            text: lineBreakAt(source, start, indentSize),
          },
        ],
      };
    }
  },
});

export const blockWhitespace = defineRule({
  summary: "No spaces stand between a block's tag and its text",
  options: {},
  isFixable: true,
  *check({ text, layout }) {
    for (const { element, isEnd } of layout.blockTags) {
      const { contentStart, contentEnd, qualifiedName } = element;
      const start = isEnd ? spaceBefore(text, contentEnd) : contentStart;
      const end = isEnd ? contentEnd : spaceAfter(text, contentStart);
      if (start === end || countLineBreaks(text, start, end) > 0) continue;
      if (layout.isVerbatim(element) || isBlank(text, contentStart, contentEnd)) continue;
      const where = isEnd ? `before </${qualifiedName}>` : `after <${qualifiedName}>`;
      yield { offset: start, message: `remove the space ${where}`, fix: replacing(start, end, '') };
    }
  },
});

export const blockSeparation = defineRule({
  summary: 'An empty line stands between blocks at the same level',
  options: { except: ['entry', 'td', 'th', 'colspec', 'col'] },
  isFixable: true,
  *check(source, { except }) {
    const { layout } = source;
    for (const parent of layout.elements) {
      if (!layout.isBlock(parent)) continue;
      let previous = -1;
      for (const [i, child] of parent.children.entries()) {
        if (isElement(child) && layout.isBlock(child)) {
          if (previous !== -1 && !except.includes(child.name)) {
            yield* checkGap(source, parent.children.slice(previous + 1, i), child);
          }
          previous = i;
        } else if (isContent(source, child)) {
          previous = -1;
        }
      }
    }
  },
});

function isContent({ text }: Source, { type, start, end }: SourceNode): boolean {
  return type === 'text' ? !isBlank(text, start, end) : type === 'element' || type === 'cdata';
}

function checkGap({ text }: Source, gap: SourceNode[], next: SourceElement): Violation[] {
  let firstBreak = -1;
  for (const { type, start, end } of gap) {
    const breaks = type === 'text' ? countLineBreaks(text, start, end) : 0;
    if (breaks > 1) return [];
    if (breaks === 1 && firstBreak === -1) firstBreak = text.indexOf('\n', start);
  }
  // Blocks on one line are another rule's.
  if (firstBreak === -1) return [];
  const message = `put an empty line before <${next.qualifiedName}>`;
  return [{ offset: next.start, message, fix: replacing(firstBreak + 1, firstBreak + 1, '\n') }];
}
