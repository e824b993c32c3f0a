import type { LoadedDocument, XmlElement, XmlNode } from './types';

export function isElement(node: XmlNode | undefined): node is XmlElement {
  return typeof node === 'object' && node.type === 'element';
}

/** The child elements, or those with one of `names`. */
export function childElements(element: XmlElement, ...names: string[]): XmlElement[] {
  return element.children.filter(
    (child): child is XmlElement =>
      isElement(child) && (names.length === 0 || names.includes(child.name)),
  );
}

export function firstChild(element: XmlElement, ...names: string[]): XmlElement | undefined {
  return element.children.find(
    (child): child is XmlElement => isElement(child) && names.includes(child.name),
  );
}

/** Calls `visit` for an element and every element within it, in document order. */
export function visitElements(
  element: XmlElement,
  visit: (element: XmlElement, parent?: XmlElement) => void,
  parent?: XmlElement,
): void {
  visit(element, parent);
  for (const child of element.children) if (isElement(child)) visitElements(child, visit, element);
}

/** An id loses its outer spaces, as XML has it for attributes of that type. */
export function idOf({ attributes }: XmlElement): string | undefined {
  return (attributes.id || attributes['xml:id'])?.trim() || undefined;
}

export function textOf(node: XmlNode): string {
  if (typeof node === 'string') return node;
  return node.type === 'element' ? node.children.map(textOf).join('') : '';
}

/** An element's text on one line, without its footnotes and index terms. */
export function wordsOf(element: XmlElement): string {
  const shown = (node: XmlNode): string => {
    if (!isElement(node)) return textOf(node);
    return /^(footnote|indexterm)$/.test(node.name) ? '' : node.children.map(shown).join('');
  };
  return shown(element)
    .replace(/[ \t\n]+/g, ' ')
    .trim();
}

/** Whether any of a document's files matches, which is much quicker to learn than by its tree. */
export function mentions({ files }: LoadedDocument, pattern: RegExp): boolean {
  return [...files.values()].some(({ text }) => pattern.test(text));
}

/** The children of an element that should hold only elements. Loose text comes as a `phrase`. */
export function fieldsOf(element: XmlElement): XmlElement[] {
  const fields: XmlElement[] = [];
  let run: string[] = [];
  const endRun = (): void => {
    if (run.some((text) => text.trim())) {
      fields.push({ ...element, name: 'phrase', attributes: {}, children: run });
    }
    run = [];
  };
  for (const child of element.children) {
    if (typeof child === 'string') run.push(child);
    else if (isElement(child)) {
      endRun();
      fields.push(child);
    }
  }
  endRun();
  return fields;
}

export function hasOwnText({ children }: XmlElement): boolean {
  return children.some((node) => typeof node === 'string' && node.trim());
}
