import type { Place } from '../../support/errors/diagnostic';
import { isElement } from '../elements';
import { indexAt, type SourceNode } from '../source/nodes';
import type { Source } from '../source/source';
import { spaceAfter } from '../source/whitespace';
import type { XmlElement } from '../types';

/**
 * Where the text starts that follows `index` of an element's children. The loader's tree has no
 * places for text, so it is looked up in the file; failing that, the element's place is given.
 */
export function placeOfText(parent: XmlElement, index: number, source: Source | undefined): Place {
  if (!source || source.markup.fault) return parent;
  const { text, lines, markup } = source;
  const sourceOf = ({ line, column = 1 }: Place): SourceNode | undefined => {
    const offset = lines.start(line) + column - 1;
    const element = markup.elements[indexAt(markup.elements, offset)];
    return element?.start === offset ? element : undefined;
  };
  const written = sourceOf(parent);
  if (written?.type !== 'element') return parent;
  const previous = parent.children
    .slice(0, index)
    .findLast((child): child is XmlElement => isElement(child) && child.file === parent.file);
  const from = (previous && sourceOf(previous)?.end) ?? written.contentStart;
  for (const { type, start, end } of written.children) {
    const first = spaceAfter(text, start);
    if (start < from || first >= end) continue;
    if (type === 'text' || type === 'cdata') return source.placeAt(first);
  }
  return parent;
}
