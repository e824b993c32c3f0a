import type { Place } from '../../support/errors/diagnostic';
import { isElement, lineage, nodeAt } from '../../xml/source/nodes';
import type { Source } from '../../xml/source/source';
import { spaceAfter } from '../../xml/source/whitespace';
import type { LoadedDocument, XmlElement } from '../../xml/types';

/**
 * Tells the elements in which an include or an entity brought nothing. That is reported once, and
 * the element is not then called incomplete as well.
 */
export function findGaps(
  { problems, files }: LoadedDocument,
  sourceOf: (file: string) => Source | undefined,
): (element: XmlElement) => boolean {
  const keyOf = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;
  const gaps = new Set<string>();
  for (const problem of problems) {
    const isWholeFile = problem.rule === 'malformed-xml';
    const file = files.get(problem.file);
    if (isWholeFile && !file?.isBroken) continue;
    const place = isWholeFile ? file?.includedFrom : problem;
    const source = place && sourceOf(place.file);
    if (!source || source.markup.fault) continue;
    const offset = spaceAfter(
      source.text,
      source.lines.start(place.line) + (place.column ?? 1) - 1,
    );
    const node = nodeAt(source.markup.nodes, offset);
    const holder = [...lineage(node && (isElement(node) ? node : node.parent))].find(
      ({ name }) => name !== 'include' && name !== 'fallback',
    );
    if (holder) gaps.add(keyOf(source.placeAt(holder.start)));
  }
  return (element) => gaps.has(keyOf(element));
}
