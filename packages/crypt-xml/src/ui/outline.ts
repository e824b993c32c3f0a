import { markOf } from '../secrets/marks';
import { contentOf, encryptedContent } from '../secrets/content';
import { isDataAttribute } from '../secrets/targets';
import type { Limits } from '../support/limits';
import { childElements, isElement, walk, type XmlDocument, type XmlElement } from '../xml/tree';
import { encryptedAttributes, hasPlaceholder, isAttributeNode } from '../xmlenc/attribute-node';
import { isEncryptedData, isSignature } from '../xmlenc/elements';
import { formatRecipients, listRecipients } from '../xmlenc/recipients';
import type { OutlineAttribute, OutlineNode } from './protocol';

const PREVIEW_LENGTH = 80;

/** The elements that the page lists, in document order. */
export function outlineElements({ root }: XmlDocument): XmlElement[] {
  const elements: XmlElement[] = [];
  walk(root, (element) => {
    if (isSignature(element) || isAttributeNode(element)) return false;
    elements.push(element);
    return !isEncrypted(element);
  });
  return elements;
}

export function outlineOf(document: XmlDocument, limits: Limits): OutlineNode[] {
  const elements = outlineElements(document);
  const indexes = new Map<XmlElement | null, number>(elements.map((one, index) => [one, index]));
  return elements.map((element) => {
    return {
      parent: indexes.get(element.parent) ?? -1,
      name: element.name,
      attributes: isEncryptedData(element) ? [] : describeAttributes(element, limits),
      ...describe(element, limits),
    };
  });
}

/** An XPath to just this element, whatever its prefixes stand for. */
export function positionalPath(element: XmlElement): string {
  const { parent } = element;
  if (!parent) return '/*';
  const siblings = childElements(parent).filter((one) => !isAttributeNode(one));
  return `${positionalPath(parent)}/*[${siblings.indexOf(element) + 1}]`;
}

function describe(element: XmlElement, limits: Limits): Pick<OutlineNode, 'state' | 'preview'> {
  const [node] = isEncryptedData(element) ? [element] : encryptedContent(element);
  if (node) return describeEncrypted(node, limits);
  const { nodes } = contentOf(element);
  const text = nodes.some(isElement) ? '' : nodes.filter((one) => typeof one === 'string').join('');
  return { state: markOf(element)?.scope ? 'marked' : 'plain', preview: shorten(text.trim()) };
}

function describeAttributes(element: XmlElement, limits: Limits): OutlineAttribute[] {
  const [encrypted, mark] = [encryptedAttributes(element), markOf(element)];
  return element.attributes.filter(isDataAttribute).map(({ name, value }) => {
    const node = encrypted.get(name);
    if (node && hasPlaceholder(element, name)) return { name, ...describeEncrypted(node, limits) };
    const isMarked = node || mark?.scope === 'element' || mark?.attributes.includes(name);
    return { name, state: isMarked ? 'marked' : 'plain', preview: shorten(value) };
  });
}

function describeEncrypted(
  node: XmlElement,
  limits: Limits,
): Pick<OutlineNode, 'state' | 'preview'> {
  return { state: 'encrypted', preview: `for ${formatRecipients(listRecipients(node, limits))}` };
}

function isEncrypted(element: XmlElement): boolean {
  return isEncryptedData(element) || encryptedContent(element).length > 0;
}

function shorten(text: string): string {
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text;
}
