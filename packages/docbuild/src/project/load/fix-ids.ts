import { idOf, isElement } from '../../xml/elements';
import type { Bindings } from '../../xml/namespace-rules';
import { withDeclarations } from '../../xml/namespaces';
import type { XmlElement, XmlNode } from '../../xml/types';
import type { Reader } from './reader';

/** The namespace of `trans:idfixup`, `trans:suffix` and `trans:linkscope`. */
export const TRANSCLUSION = 'http://docbook.org/ns/transclusion';
/** Drafts of DocBook's transclusion, and the tools made for them, end it in `transclude`. */
export const ANY_TRANSCLUSION = /http:\/\/docbook\.org\/ns\/transclu(sion|de)/;

const REFERENCES = /^(linkends?|endterm|otherterm|startref|zone|arearefs)$/;
const LINK_SCOPES = ['near', 'local', 'global', 'user'];
/** A property, so that it stays when the element is rewritten. */
const IS_COPY = Symbol('copy');

/** An element at one place of the document. The same element may stand at several. */
interface Occurrence {
  element: XmlElement;
  parent?: Occurrence;
  /** Its number in document order, and that of its last descendant. */
  first: number;
  last: number;
  suffix: string;
  linkScope: string;
  bindings: Bindings;
  isCopy: boolean;
  /** Its attributes without those of transclusion, where it has such. */
  attributes?: Record<string, string>;
}

/** Marks nodes as a second showing of something in their own document. */
export function markCopies(nodes: XmlNode[]): XmlNode[] {
  return nodes.map((node) => (isElement(node) ? { ...node, [IS_COPY]: true } : node));
}

/**
 * Carries out DocBook's id fix-up. A copy within one document that asks for none leaves its ids to
 * the original.
 */
export function fixIds(root: XmlElement, reader: Reader): XmlElement {
  const owners = new Map<string, Occurrence[]>();
  const changed = new Map<number, Occurrence>();
  const referrers: Occurrence[] = [];
  const counts = { elements: 0, suffixes: 0 };
  const visit = (element: XmlElement, parent?: Occurrence): void => {
    const first = counts.elements++;
    const own: Occurrence = {
      element,
      parent,
      first,
      last: first,
      suffix: parent?.suffix ?? '',
      linkScope: parent?.linkScope ?? 'near',
      bindings: parent?.bindings ?? new Map([['trans', TRANSCLUSION]]),
      isCopy: parent?.isCopy === true || IS_COPY in element,
    };
    let isReferrer = false;
    let hasPrefixes = false;
    for (const name in element.attributes) {
      isReferrer ||= name === 'xlink:href' || REFERENCES.test(name);
      hasPrefixes ||= name.includes(':') && name !== 'xml:id';
    }
    if (hasPrefixes) readSettings(own, counts, reader);
    if (own.attributes) changed.set(first, own);
    if (isReferrer) referrers.push(own);
    const id = idOf(element);
    if (id && !owners.get(id)?.push(own)) owners.set(id, [own]);
    for (const child of element.children) if (isElement(child)) visit(child, own);
    own.last = counts.elements - 1;
  };
  visit(root);

  const edit = (own: Occurrence): Record<string, string> => {
    changed.set(own.first, own);
    return (own.attributes ??= { ...own.element.attributes });
  };
  for (const [id, all] of owners) {
    const original = all.find(({ isCopy, suffix }) => !isCopy && !suffix);
    const keeper = original ?? all.find(({ suffix }) => !suffix);
    for (const own of all) {
      const name = own.element.attributes.id ? 'id' : 'xml:id';
      if (own.suffix) edit(own)[name] = id + own.suffix;
      else if (own.isCopy && own !== keeper) delete edit(own)[name];
    }
  }
  for (const own of referrers) {
    const follow = (id: string): string => id + suffixFor(own, owners.get(id) ?? []);
    for (const [name, value] of Object.entries(own.element.attributes)) {
      let fixed = value;
      if (REFERENCES.test(name)) fixed = value.replace(/\S+/g, follow);
      else if (name === 'xlink:href' && value.startsWith('#')) fixed = `#${follow(value.slice(1))}`;
      if (fixed !== value) edit(own)[name] = fixed;
    }
  }
  return changed.size > 0 ? withChanges(root, changed, reader) : root;
}

function readSettings(own: Occurrence, counts: { suffixes: number }, reader: Reader): void {
  const { element } = own;
  const written = Object.entries(element.attributes);
  own.bindings = withDeclarations(own.bindings, written);
  const settings = new Map<string, string>();
  const others = written.filter(([name, value]) => {
    const [prefix = '', local] = name.split(':');
    if (prefix === 'xmlns') return !ANY_TRANSCLUSION.test(value);
    if (!local || !ANY_TRANSCLUSION.test(own.bindings.get(prefix) ?? '')) return true;
    settings.set(local, value.trim());
    return false;
  });
  if (others.length === written.length) return;
  own.attributes = Object.fromEntries(others);

  const refuse = (message: string): void => reader.fault('invalid-include', element, message);
  const { idfixup, suffix, linkscope = own.linkScope } = Object.fromEntries(settings);
  if ((idfixup === 'suffix') !== (suffix !== undefined)) {
    refuse('idfixup="suffix" and a suffix attribute go together');
  } else if (idfixup === 'suffix') own.suffix += suffix;
  else if (idfixup === 'auto') own.suffix = `---${++counts.suffixes}`;
  else if (idfixup === 'none') own.suffix = '';
  else if (idfixup !== undefined) refuse(`idfixup="${idfixup}" is not none, suffix or auto`);
  if (LINK_SCOPES.includes(linkscope)) own.linkScope = linkscope;
  else refuse(`linkscope="${linkscope}" is not one of ${LINK_SCOPES.join(', ')}`);
}

/** The suffix for a reference from `own` to an id that `owners` had. */
function suffixFor(own: Occurrence, owners: readonly Occurrence[]): string {
  if (own.linkScope === 'user') return '';
  if (own.linkScope === 'local') return own.suffix;
  if (own.linkScope === 'near' && owners.length > 1) {
    for (let around = own.parent; around; around = around.parent) {
      const { first, last } = around;
      const nearest = owners.find((owner) => owner.first >= first && owner.first <= last);
      if (nearest) return nearest.suffix;
    }
  }
  return owners[0]?.suffix ?? '';
}

function withChanges(
  root: XmlElement,
  changed: ReadonlyMap<number, Occurrence>,
  reader: Reader,
): XmlElement {
  let count = 0;
  const rebuild = (element: XmlElement): XmlElement => {
    const attributes = changed.get(count++)?.attributes ?? element.attributes;
    let { children } = element;
    element.children.forEach((child, index) => {
      const rebuilt = isElement(child) ? rebuild(child) : child;
      if (rebuilt === child) return;
      if (children === element.children) children = [...children];
      children[index] = rebuilt;
    });
    const isSame = attributes === element.attributes && children === element.children;
    return isSame ? element : reader.revise(element, { attributes, children });
  };
  return rebuild(root);
}
