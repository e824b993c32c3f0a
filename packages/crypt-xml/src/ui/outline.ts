import { markOf } from '../operations/marks';
import { sealedContent } from '../operations/targets';
import type { Limits } from '../options/limits';
import {
  childElements,
  findOutermost,
  isElement,
  walk,
  XMLNS,
  type XmlDocument,
  type XmlElement,
} from '../xml/tree';
import { isEncryptedData, isSignature } from '../xmlenc/elements';
import { labelsOf, recipientsOf } from '../xmlenc/recipients';
import type { OutlineNode } from './protocol';

const PREVIEW_LENGTH = 80;

/** The elements that the page lists, in document order. */
export function outlineElements({ root }: XmlDocument): XmlElement[] {
  const elements: XmlElement[] = [];
  walk(root, (element) => {
    if (isSignature(element)) return false;
    elements.push(element);
    return !isEncrypted(element);
  });
  return elements;
}

export function outlineOf(document: XmlDocument, limits: Limits): OutlineNode[] {
  const elements = outlineElements(document);
  const indexes = new Map<XmlElement | null, number>(elements.map((one, index) => [one, index]));
  return elements.map((element) => {
    const attributes = element.attributes
      .filter(({ uri }) => uri !== XMLNS && !isEncryptedData(element))
      .map(({ name, value }) => `${name}="${value}"`);
    return {
      parent: indexes.get(element.parent) ?? -1,
      name: element.name,
      attributes: shorten(attributes.join(' ')),
      ...describe(element, limits),
    };
  });
}

/** An XPath to just this element, whatever its prefixes stand for. */
export function positionalPath(element: XmlElement): string {
  const { parent } = element;
  return parent
    ? `${positionalPath(parent)}/*[${childElements(parent).indexOf(element) + 1}]`
    : '/*';
}

function describe(element: XmlElement, limits: Limits): Pick<OutlineNode, 'state' | 'preview'> {
  if (isEncrypted(element)) {
    const [node] = findOutermost(element, isEncryptedData);
    return {
      state: 'encrypted',
      preview: `for ${labelsOf(recipientsOf(node!, limits)).join(', ')}`,
    };
  }
  const text = element.children.some(isElement)
    ? ''
    : element.children.filter((node) => typeof node === 'string').join('');
  const isMarked = (markOf(element) ?? 'none') !== 'none';
  return { state: isMarked ? 'marked' : 'plain', preview: shorten(text.trim()) };
}

function isEncrypted(element: XmlElement): boolean {
  return isEncryptedData(element) || sealedContent(element).length > 0;
}

function shorten(text: string): string {
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text;
}
