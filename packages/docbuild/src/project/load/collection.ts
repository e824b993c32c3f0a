import path from 'node:path';
import { idOf, isElement, visitElements } from '../../xml/elements';
import type { LoadedDocument, XmlElement } from '../../xml/types';
import type { Exclusion } from '../profile';

const ID_ATTRIBUTES = new Set(
  'id xml:id linkend linkends endterm otherterm arearefs zone startref headers'.split(' '),
);
const URL_ATTRIBUTES = new Set(['xlink:href', 'url']);

/** Several documents as one reference, so that they can link to each other. */
export function joinMasters(
  first: LoadedDocument,
  others: readonly LoadedDocument[],
  title: string,
  isExcluded?: Exclusion,
): LoadedDocument {
  const parts = [first, ...others];
  const place = { type: 'element', attributes: {}, file: first.master, line: 1 } as const;
  const ownerOf = (file: string): LoadedDocument =>
    parts.find(({ files }) => files.has(file)) ?? first;
  // A file that several masters include has its faults in each.
  const distinct = <T>(all: T[]): T[] => [
    ...new Map(all.map((each) => [JSON.stringify(each), each])).values(),
  ];
  const heading: XmlElement = { ...place, name: 'title', children: [title] };
  const roots = withDistinctIds(parts.filter(({ root }) => !isExcluded?.(root)));
  return {
    ...first,
    parts,
    root: { ...place, name: 'reference', children: [heading, ...roots] },
    files: new Map(parts.flatMap(({ files }) => [...files])),
    problems: distinct(parts.flatMap(({ problems }) => problems)),
    breaches: distinct(parts.flatMap(({ breaches }) => breaches)),
    unreadIds: new Set(parts.flatMap(({ unreadIds }) => [...unreadIds])),
    borrowers: new Set(parts.flatMap(({ borrowers }) => [...borrowers])),
    findImage: (fileref, from) => ownerOf(from.file).findImage(fileref, from),
    readText: (fileref, from, encoding) => ownerOf(from.file).readText(fileref, from, encoding),
  };
}

/** An id that several documents have gets each one's name before it, as do its links there. */
function withDistinctIds(documents: readonly LoadedDocument[]): XmlElement[] {
  const counts = new Map<string, number>();
  const scanned = documents.map((document) => {
    const ids = new Set<string>();
    visitElements(document.root, (element) => {
      const id = idOf(element);
      if (id) ids.add(id);
    });
    for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
    return { ...document, ids };
  });
  const taken = new Set(counts.keys());
  return scanned.map(({ root, master, ids }) => {
    const stem = path.parse(master.replace(/\.in$/, '')).name.replace(/\s+/g, '-');
    const renamed = new Map<string, string>();
    for (const id of ids) {
      if (counts.get(id) === 1) continue;
      const wanted = id === idOf(root) ? stem : `${stem}-${id}`;
      let name = wanted;
      for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}-${suffix}`;
      taken.add(name);
      renamed.set(id, name);
    }
    return renamed.size > 0 ? rename(root, renamed) : root;
  });
}

function rename(element: XmlElement, ids: ReadonlyMap<string, string>): XmlElement {
  let { attributes } = element;
  for (const [name, value] of Object.entries(attributes)) {
    const isFragment = URL_ATTRIBUTES.has(name) && value.startsWith('#');
    if (!isFragment && !ID_ATTRIBUTES.has(name)) continue;
    const changed = value.replace(/[^\s#]+/g, (id) => ids.get(id) ?? id);
    if (changed !== value) attributes = { ...attributes, [name]: changed };
  }
  const children = element.children.map((node) => (isElement(node) ? rename(node, ids) : node));
  const isSame =
    attributes === element.attributes &&
    children.every((node, index) => node === element.children[index]);
  return isSame ? element : { ...element, attributes, children };
}
