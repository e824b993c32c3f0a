import { CryptXmlError, excerpt, prefixError } from '../support/error';
import { childElements, ancestorsOrSelf, type XmlDocument, type XmlElement } from './tree';

const lineStarts = new WeakMap<XmlDocument, number[]>();
const steps = new WeakMap<XmlElement, string>();

export function positionAt(
  document: XmlDocument,
  offset: number,
): { line: number; column: number } {
  let starts = lineStarts.get(document);
  if (!starts) {
    starts = [0];
    for (const end of document.text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
    lineStarts.set(document, starts);
  }
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return { line: low + 1, column: offset - starts[low]! + 1 };
}

/** An XPath such as `/config/server[2]/password`. */
export function pathOf(element: XmlElement): string {
  return ancestorsOrSelf(element).reduce((path, ancestor) => `/${stepOf(ancestor)}${path}`, '');
}

// Siblings are numbered together, so that listing all of them takes linear time.
function stepOf(element: XmlElement): string {
  if (!element.parent) return element.name;
  if (!steps.has(element)) {
    const siblings = childElements(element.parent);
    const totals = new Map<string, number>();
    for (const { name } of siblings) totals.set(name, (totals.get(name) ?? 0) + 1);
    const seen = new Map<string, number>();
    for (const sibling of siblings) {
      const { name } = sibling;
      seen.set(name, (seen.get(name) ?? 0) + 1);
      steps.set(sibling, totals.get(name) === 1 ? name : `${name}[${seen.get(name)}]`);
    }
  }
  return steps.get(element)!;
}

/** Where something is in a document. */
export interface Place {
  /** An XPath to the element or attribute. */
  path: string;
  /** The line, from 1. */
  line: number;
}

/** What a user would call this node. Names in decrypted content are secret, so its host stands in. */
function visible(element: XmlElement): { named: XmlElement; line: number } {
  let outer = element;
  while (outer.document.host) outer = outer.document.host;
  const named = outer.local === 'EncryptedData' ? (outer.parent ?? outer) : outer;
  return { named, line: positionAt(outer.document, outer.start).line };
}

export function placeOf(element: XmlElement): Place {
  const { named, line } = visible(element);
  return { path: pathOf(named), line };
}

/** The subject of a message: `line 4: <password>`. */
export function describe(element: XmlElement): string {
  const { named, line } = visible(element);
  return `line ${line}: <${excerpt(named.name)}>`;
}

/** Gives an error that has no place yet the element as its subject. Any other passes through. */
export function locate(element: XmlElement, error: unknown): unknown {
  if (!(error instanceof CryptXmlError) || error.line !== undefined) return error;
  if (error.code === 'ABORTED') return error;
  return prefixError(`${describe(element)} `, error, placeOf(element));
}

export function errorAt(
  element: XmlElement,
  ...[code, predicate, details]: ConstructorParameters<typeof CryptXmlError>
): CryptXmlError {
  return locate(element, new CryptXmlError(code, predicate, details)) as CryptXmlError;
}
