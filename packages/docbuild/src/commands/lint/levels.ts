import { isElement, lineage, nodeAt, type SourceElement } from '../../xml/source/nodes';
import type { Source } from '../../xml/source/source';
import { spaceAfter } from '../../xml/source/whitespace';

/** How many levels a line that started at `offset` would be indented, or null within a comment. */
export function levelAt(source: Source, offset: number): number | null {
  const node = nodeAt(source.markup.nodes, offset);
  if (!node) return 0;
  const level = levelWithin(source, node.parent);
  if (offset === node.start || node.type === 'text') return level;
  if (!isElement(node)) return null;
  return offset === node.contentEnd ? level : level + 1;
}

// The text of a link that runs over a line stays level with its paragraph, while an inline element
// that is laid out like a block, as a footnote often is, counts as a level.
function levelWithin({ text, layout }: Source, parent: SourceElement | null): number {
  return [...lineage(parent)].filter((element) => {
    const { contentStart } = element;
    const lead = text.slice(contentStart, spaceAfter(text, contentStart));
    return layout.isBlock(element) || lead.includes('\n');
  }).length;
}

/** A line break, and the indent of the line that it starts at `offset`. */
export function lineBreakAt(source: Source, offset: number, indentSize: number): string {
  return `\n${' '.repeat((levelAt(source, offset) ?? 0) * indentSize)}`;
}
