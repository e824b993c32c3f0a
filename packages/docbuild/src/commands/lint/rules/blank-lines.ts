import { memoize } from '../../../support/memoize';
import { indexAt, type SourceLeaf } from '../../../xml/source/nodes';
import type { Source } from '../../../xml/source/source';
import { TEXT_BLOCKS } from '../../../xml/source/vocabulary';
import { countLineBreaks, spaceAfter, spaceBefore } from '../../../xml/source/whitespace';
import { defineRule, replacing, type Violation } from '../rule';

/** A run of white space that holds at least one empty line. */
interface Gap {
  start: number;
  end: number;
  node: SourceLeaf;
}

export const blankLines = defineRule({
  summary: 'No empty line stands within text, and no more than one between blocks',
  options: {},
  isFixable: true,
  *check(source) {
    for (const gap of findGaps(source)) {
      if (paddedSide(source, gap)) continue;
      if (gap.end === source.text.length) {
        yield removing(source, gap, 0, 'remove the empty lines at the end of the file');
      } else if (!isBetweenBlocks(source, gap)) {
        yield removing(source, gap, 0, 'remove the empty line within the text');
      } else if (countLineBreaks(source.text, gap.start, gap.end) > 2) {
        yield removing(source, gap, 1, 'leave only one empty line here');
      }
    }
  },
});

export const blockPadding = defineRule({
  summary: "No empty line follows a block's start tag or precedes its end tag",
  options: {},
  isFixable: true,
  *check(source) {
    for (const gap of findGaps(source)) {
      const side = paddedSide(source, gap);
      if (side) yield removing(source, gap, 0, `remove the empty line ${side}`);
    }
  },
});

const findGaps = memoize(({ text, layout }: Source): Gap[] => {
  const gaps: Gap[] = [];
  const emptyLine = /\n[ \t]*\n/g;
  for (let match; (match = emptyLine.exec(text));) {
    const node = layout.texts[indexAt(layout.texts, match.index)];
    const end = spaceAfter(text, match.index);
    emptyLine.lastIndex = end;
    if (node && match.index < node.end)
      gaps.push({ start: spaceBefore(text, match.index), end, node });
  }
  return gaps;
});

function paddedSide({ layout }: Source, { start, end, node: { parent } }: Gap): string | null {
  if (!parent || !layout.isBlock(parent)) return null;
  if (start === parent.contentStart) return `after <${parent.qualifiedName}>`;
  return end === parent.contentEnd ? `before </${parent.qualifiedName}>` : null;
}

function isBetweenBlocks({ layout }: Source, { start, end, node }: Gap): boolean {
  const { parent } = node;
  if (!parent) return true;
  const touchesBefore = start === node.start;
  const touchesAfter = end === node.end;
  if (touchesBefore && touchesAfter && !TEXT_BLOCKS.has(parent.name)) return true;
  const i = indexAt(parent.children, node.start);
  return [touchesBefore && parent.children[i - 1], touchesAfter && parent.children[i + 1]].some(
    (neighbour) => neighbour && (neighbour.type === 'comment' || layout.isBlock(neighbour)),
  );
}

function removing({ text }: Source, gap: Gap, keep: number, message: string): Violation {
  let start = text.indexOf('\n', gap.start) + 1;
  if (keep === 1) start = text.indexOf('\n', start) + 1;
  const end = text.lastIndexOf('\n', gap.end - 1) + 1;
  const nextLine = text.slice(gap.end, gap.end + 200).split('\n', 1)[0];
  return { offset: start, key: nextLine, message, fix: replacing(start, end, '') };
}
