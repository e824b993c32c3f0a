import { CryptXmlError, excerpt } from '../error';
import type { Settings } from '../options/settings';
import { entitiesIn } from '../xml/doctype';
import { describe, errorAt } from '../xml/place';
import {
  innerRange,
  isBlank,
  isElement,
  sourceOf,
  walk,
  XMLNS,
  type Range,
  type XmlAttribute,
  type XmlDocument,
  type XmlElement,
  type XmlNode,
} from '../xml/tree';
import { createXPathView } from '../xml/xpath';
import { encryptedNodes, isEncryptedData, isSignature } from '../xmlenc/elements';
import { markOf, refuseMarksInEntities, type Scope } from './marks';

/** A secret that is in the clear. */
export interface Target {
  element: XmlElement;
  scope: Scope;
  range: Range;
}

export type Warn = (message: string) => void;

const SECRET_ATTRIBUTE = /^value$|passw|pwd|secret|token|api.?key|connection.?string/i;

/** Elements whose inside is machinery, and not the user's data. */
export function isMachinery(element: XmlElement): boolean {
  return isEncryptedData(element) || isSignature(element);
}

/** An element's content, less the signature that ends a signed document's root. */
export function contentOf(element: XmlElement): { nodes: XmlNode[]; range: Range } {
  const last = element.children.at(-1);
  const range = innerRange(element);
  if (element.parent || !isElement(last) || !isSignature(last)) {
    return { nodes: element.children, range };
  }
  return { nodes: element.children.slice(0, -1), range: { ...range, end: last.start } };
}

/** The `EncryptedData` elements that are all of an element's content; none if it has more. */
export function sealedContent(element: XmlElement): XmlElement[] {
  const nodes = contentOf(element).nodes.filter((node) => !isBlank(node));
  return nodes.every(isEncryptedData) ? (nodes as XmlElement[]) : [];
}

/** The outermost secrets that are not yet encrypted: those marked, and those `selected`. */
export function findTargets(
  document: XmlDocument,
  warn: Warn = () => {},
  selected: ReadonlyMap<XmlElement, Scope> = new Map(),
): Target[] {
  refuseMarksInEntities(document);
  const targets: Target[] = [];
  walk(document.root, (element) => {
    if (isEncryptedData(element)) return false;
    const mark = markOf(element);
    const scope = mark === 'element' || mark === 'content' ? mark : selected.get(element);
    if (!scope) return true;
    const range = scope === 'element' ? element : contentOf(element).range;
    if (range.start === range.end) checkEmpty(element, warn);
    else if (scope === 'element' || sealedContent(element).length === 0) {
      targets.push({ element, scope, range });
      checkEntities(element, range, warn);
      if (scope === 'content') checkAttributes(element, warn);
    }
    return false;
  });
  return targets;
}

/** The elements that a user's XPaths select. */
export async function selectElements(
  document: XmlDocument,
  xpath: string | readonly string[] | undefined,
  { namespaces }: Settings,
  warn: Warn,
): Promise<Map<XmlElement, Scope>> {
  const selected = new Map<XmlElement, Scope>();
  const expressions = [xpath ?? []].flat();
  if (expressions.length === 0) return selected;
  const view = await createXPathView(document, isMachinery);
  for (const expression of expressions) {
    const matches = view.evaluate(expression, namespaces);
    if (typeof matches === 'string' || matches.some(({ value }) => value !== undefined)) {
      throw notElements(expression);
    }
    for (const { element } of matches) {
      // Attributes are all that an empty element has to hide.
      const isBare =
        element.contentStart === element.contentEnd && dataAttributes(element).length > 0;
      if (!isMachinery(element)) selected.set(element, isBare ? 'element' : 'content');
    }
    if (matches.length > 0) continue;
    // What it is meant to match may have been encrypted by an earlier run.
    if (encryptedNodes(document).length === 0) throw noMatch(expression);
    warn(`${excerpt(expression)} matches nothing that is in the clear`);
  }
  return selected;
}

export function noMatch(xpath: string): CryptXmlError {
  return new CryptXmlError('NO_MATCH', `${excerpt(xpath)} matches nothing`);
}

export function ambiguous(xpath: string, count: number): CryptXmlError {
  return new CryptXmlError(
    'AMBIGUOUS_MATCH',
    `${excerpt(xpath)} matches ${count} nodes, where one is needed`,
  );
}

export function notElements(xpath: string): CryptXmlError {
  return new CryptXmlError(
    'INVALID_XPATH',
    `${excerpt(xpath)} must select elements; an attribute is encrypted only with its element`,
  );
}

// Whoever marks an empty element that has attributes may well mean those.
function checkEmpty(element: XmlElement, warn: Warn): void {
  const others = dataAttributes(element);
  const problem =
    'has no content, and its attributes stay in the clear; encrypt="element" hides them';
  if (others.some(({ local }) => SECRET_ATTRIBUTE.test(local))) {
    throw errorAt(element, 'INVALID_MARK', problem);
  }
  if (others.length > 0) warn(`${describe(element)} ${problem}`);
}

function checkAttributes(element: XmlElement, warn: Warn): void {
  const exposed = dataAttributes(element).find(({ local }) => SECRET_ATTRIBUTE.test(local));
  if (!exposed) return;
  const problem = `keeps its attribute ${excerpt(exposed.name)} in the clear`;
  warn(`${describe(element)} ${problem}; encrypt="element" hides it`);
}

function dataAttributes(element: XmlElement): XmlAttribute[] {
  return element.attributes.filter(
    ({ uri, local, value }) => uri !== XMLNS && value !== '' && !/^encrypt$/i.test(local),
  );
}

function checkEntities(element: XmlElement, range: Range, warn: Warn): void {
  if (element.document.doctype && entitiesIn(sourceOf(element, range)).length > 0) {
    warn(`${describe(element)} uses an entity, whose own text stays in the clear`);
  }
}
