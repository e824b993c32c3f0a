import { isElement, lineage, nodeAt } from '../../source/nodes';
import type { Source } from '../../source/source';
import { VERBATIM } from '../../source/vocabulary';
import { defineRule } from '../rule';
import { wholeNumber } from '../settings';
import { widthOf, wrapLine } from '../wrap';

interface LongLine {
  line: number;
  width: number;
  /** The first character past the limit. */
  offset: number;
}

export const lineLength = defineRule({
  summary: 'A line has at most 100 characters, unless an attribute runs past them',
  options: { max: wholeNumber(100) },
  isFixable: true,
  *check(source, { max }, { indentSize }) {
    let wrappedUntil = 0;
    for (const { line, width, offset } of findLongLines(source, max)) {
      if (isInListing(source, offset) || isInAttribute(source, offset)) continue;
      // Wrapping the line above may carry words into this one, and then wraps it too.
      const isCovered = offset < wrappedUntil;
      const wrapped = isCovered ? null : wrapLine(source, line, { max, indentSize });
      wrappedUntil = wrapped?.end ?? wrappedUntil;
      const fix = wrapped || isCovered ? () => wrapped?.edits ?? [] : undefined;
      yield { offset, message: `the line has ${width} characters; the limit is ${max}`, fix };
    }
  },
});

export const listingLineLength = defineRule({
  summary: 'A line of a listing has at most 120 characters',
  options: { max: wholeNumber(120) },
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

// The `>` that follows an attribute stays with it.
function isInAttribute({ markup }: Source, offset: number): boolean {
  const node = nodeAt(markup.nodes, offset);
  if (!node || !isElement(node) || offset >= node.contentStart) return false;
  return node.attributes.some(
    ({ start, end }, i) => start < offset && (offset < end || i === node.attributes.length - 1),
  );
}
