import { Books, olinkOf } from '../../project/books';
import { loadDocument } from '../../project/load/load';
import { diagnosticAt, type Diagnostic } from '../../support/errors/diagnostic';
import { idOf, visitElements } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';
import type { GrammarContext } from './load-grammar';

/** Finds the olinks that lead to no book of the config, or to no id in it. */
export function checkOlinks(
  elements: readonly XmlElement[],
  { project, language, cache }: GrammarContext,
): Diagnostic[] {
  const books = new Books(project, language, (other, itsLanguage) => {
    const { root, unreadIds } = loadDocument(other, itsLanguage, { cache, tolerant: true });
    const ids = new Set<string | undefined>(unreadIds);
    visitElements(root, (element) => ids.add(idOf(element)));
    return { root, ids };
  });
  let ownIds: Set<string | undefined> | undefined;
  return elements.flatMap((element) => {
    const olink = olinkOf(element);
    if (!olink) return [];
    const { book: name, id } = olink;
    ownIds ??= new Set(elements.map(idOf));
    const isOwn = !name || books.isOwn(name) || (ownIds.has(name) && !books.isOther(name));
    const book = isOwn ? { ids: ownIds } : books.find(name);
    if (typeof book !== 'string' && (!id || book.ids.has(id))) return [];
    const holder = isOwn ? 'this book' : `the book "${name}"`;
    const message = typeof book === 'string' ? book : `${holder} has no id "${id}"`;
    return diagnosticAt(element, 'unresolved-olink', message);
  });
}
