import { indexAt, isElement, lineage, nodeAt } from '../../../xml/source/nodes';
import type { Source } from '../../../xml/source/source';
import { VERBATIM } from '../../../xml/source/vocabulary';
import { defineRule } from '../rule';
import { widthOf, wrapLine } from '../wrap';

interface LongLine {
  line: number;
  width: number;
  /** The first character past the limit. */
  offset: number;
}

export const lineLength = defineRule({
  summary: 'A line has at most 100 characters, unless an attribute runs past them',
  options: { max: 100 },
  isFixable: true,
  *check(source, { max }, { indentSize }) {
    let wrappedUntil = 0;
    for (const long of findLongLines(source, max)) {
      const { line, width, offset } = long;
      const excuse = findExcuse(source, long, max);
      if (excuse?.isAtLimit || isInListing(source, offset)) continue;
      // Wrapping the line above may carry words into this one, and then wraps it too.
      const isCovered = offset < wrappedUntil;
      const wrapped = isCovered ? null : wrapLine(source, line, { max, indentSize });
      if (excuse && !wrapped && !isCovered) continue;
      wrappedUntil = wrapped?.end ?? wrappedUntil;
      const fix = wrapped || isCovered ? () => wrapped?.edits ?? [] : undefined;
      yield { offset, message: `the line has ${width} characters; the limit is ${max}`, fix };
    }
  },
});

export const listingLineLength = defineRule({
  summary: 'A line of a listing has at most 120 characters',
  options: { max: 120 },
  *check(source, { max }) {
    for (const { width, offset } of findLongLines(source, max)) {
      if (!isInListing(source, offset)) continue;
      yield { offset, message: `the listing's line has ${width} characters; the limit is ${max}` };
    }
  },
});

function* findLongLines({ lines }: Source, max: number): Generator<LongLine> {
  for (let line = 1; line <= lines.starts.length; line++) {
    if (lines.end(line) - lines.start(line) <= max) continue;
    const text = lines.textOf(line);
    const width = widthOf(text);
    if (width <= max) continue;
    const allowed = [...text.slice(0, 2 * max)].slice(0, max).join('');
    yield { line, width, offset: lines.start(line) + allowed.length };
  }
}

function isInListing({ markup }: Source, offset: number): boolean {
  const node = nodeAt(markup.nodes, offset);
  if (!node || isElement(node)) return false;
  return [...lineage(node.parent)].some(({ name }) => VERBATIM.has(name));
}

/** The attribute without which a line would fit, and whether the limit falls within it. */
function findExcuse(
  { markup, lines }: Source,
  { line, width, offset }: LongLine,
  max: number,
): { isAtLimit: boolean } | null {
  const { elements } = markup;
  const start = lines.start(line);
  const onLine = elements.slice(
    Math.max(indexAt(elements, start), 0),
    indexAt(elements, offset) + 1,
  );
  for (const { attributes, contentStart } of onLine.reverse()) {
    const excuse = attributes.findLast(
      (each) =>
        each.start >= start && each.start < offset && width - (each.end - each.start) <= max,
    );
    // The `>` after an attribute stays with it.
    if (excuse)
      return { isAtLimit: offset < (excuse === attributes.at(-1) ? contentStart : excuse.end) };
  }
  return null;
}
