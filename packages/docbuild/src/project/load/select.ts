import { firstChild, isElement } from '../../xml/elements';
import type { XmlElement, XmlNode } from '../../xml/types';
import { selectNodes } from '../../xml/xpointer';
import { followDeferred } from './deferred';
import { expandContent, expandNodes } from './expand';
import { expandDocument } from './include';
import { NESTING_COST } from './reader';
import { asDocument, enter, type DocumentSource, type Scope } from './scope';
import { checkDocument } from './well-formed';

// A selection is empty only where its pointer finds nothing: after a fault it is one empty text.

/** A file as pointers see it, for includers that have these entities. Null after a fault. */
export interface PointerTarget {
  entities: Scope['entities'];
  whole?: XmlNode[] | null;
  withoutIncludes?: XmlNode[] | null;
}

/** What the pointer of an include without an href selects. */
export function selectFromOwnDocument(
  pointer: string,
  outer: Scope,
  include: XmlElement,
): XmlNode[] {
  const { reader, source, document } = outer;
  let selected: XmlNode[] | null;
  if (source?.nodes) {
    const scope = enter(outer, `${document.file}#${pointer}`, outer.parsed, include);
    selected = scope ? take(source.nodes, pointer, scope, include) : [''];
  } else selected = selectFromFile(document.file, pointer, outer, include);
  // A path may also have been written for the entity's file alone.
  if (selected?.length === 0 && reader.files.get(include.file)?.kind === 'entity') {
    const parsed = reader.parse(include.file, 'entity');
    const scope = parsed && enter(outer, `${include.file}#${pointer}`, parsed, include);
    const nodes = scope ? select(parsed.nodes, pointer, scope, include) : [''];
    return scope ? expandNodes(nodes, scope, include.file) : nodes;
  }
  return selected ?? [''];
}

/** What a pointer selects of a file with its entities and includes. Null where it is malformed. */
export function selectFromFile(
  file: string,
  pointer: string,
  outer: Scope,
  include: XmlElement,
): XmlNode[] | null {
  const { reader } = outer;
  const parsed = reader.parse(file, 'document', include);
  if (!parsed) return null;
  const entered = enter(outer, `${file}#${pointer}`, parsed, include);
  if (!entered) return [''];
  checkDocument(entered, file);
  const scope = asDocument(entered, file);
  const asWritten = (): XmlNode[] => {
    expandContent([], scope, file);
    const nodes = select(parsed.nodes, pointer, scope, include);
    const expanded = expandNodes(nodes, { ...scope, bindings: null }, file);
    return nodes.length > 0 ? ['', ...expanded] : [];
  };
  if (parsed.unexpanded.size === 0) return asWritten();
  // An id names the same element whatever is brought in around it.
  const byId = /^[^(/]+$/.test(pointer) ? asWritten() : [];
  if (byId.length > 0) return byId;

  // A fault in a part that is not asked for is none of this include's, so each view that cannot be
  // made gives way to a plainer one. Files that take parts of each other need the second.
  const target = targetOf(file, outer);
  if (target.whole === undefined && !outer.chain.includes(file)) {
    target.whole = reader.attempt(() => expandDocument(file, outer, include));
  }
  if (target.whole) {
    const selected = take(target.whole, pointer, scope, include);
    if (selected.length > 0) return selected;
  }
  if (target.withoutIncludes === undefined) {
    const source: DocumentSource = {};
    const inner = { ...scope, source, defersIncludes: true };
    target.withoutIncludes = reader.attempt(() => expandContent(parsed.nodes, inner, file));
    source.nodes = target.withoutIncludes ?? [];
  }
  const selected = target.withoutIncludes
    ? take(target.withoutIncludes, pointer, scope, include)
    : asWritten();
  if (selected.length > 0 || target.whole !== null || outer.chain.includes(file)) return selected;
  // The part may lie behind the fault, which is then the thing to report.
  const whole = expandDocument(file, outer, include);
  return whole && take(whole, pointer, scope, include);
}

function targetOf(file: string, { reader, entities }: Scope): PointerTarget {
  const known = reader.pointerTargets.get(file) ?? [];
  const same = known.find(
    (other) =>
      other.entities.length === entities.length &&
      other.entities.every((table, index) => table === entities[index]),
  );
  const target = same ?? { entities };
  if (!same) reader.pointerTargets.set(file, [...known, target]);
  return target;
}

/** Selects among nodes whose entities are expanded. */
function take(
  nodes: readonly XmlNode[],
  pointer: string,
  scope: Scope,
  include: XmlElement,
): XmlNode[] {
  const selected = select(nodes, pointer, scope, include);
  return selected.length > 0 ? ['', ...followDeferred(selected, scope)] : [];
}

function select(
  nodes: readonly XmlNode[],
  pointer: string,
  { reader, depth }: Scope,
  include: XmlElement,
): XmlNode[] {
  const selection = selectNodes(nodes, pointer, reader.isExcluded);
  if ('error' in selection) {
    const message = `xpointer="${pointer}" cannot be followed: ${selection.error}`;
    if (!firstChild(include, 'xi:fallback')) {
      reader.fault('invalid-include', include, message);
      return [''];
    }
    reader.warn('invalid-include', include, message);
    return [];
  }
  const extent = { size: NESTING_COST, depth };
  measure(selection.nodes, depth, extent);
  if (selection.nodes.length > 0) reader.spend(extent.size, include);
  reader.checkLimit('maxDepth', extent.depth, include, 'elements nest %d deep');
  return selection.nodes;
}

function measure(
  nodes: readonly XmlNode[],
  depth: number,
  extent: { size: number; depth: number },
): void {
  extent.depth = Math.max(extent.depth, depth);
  for (const node of nodes) {
    if (typeof node === 'string') extent.size += node.length;
    else if (isElement(node)) {
      extent.size += 2 * node.name.length + 5;
      measure(node.children, depth + 1, extent);
    }
  }
}
