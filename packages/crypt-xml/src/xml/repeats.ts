import { XENC } from '../crypto/algorithms';
import { innerRange, lineage, sourceOf, XMLNS, type XmlElement } from './tree';

/** The start tags after which repeated content may follow. */
export const KEY_INFO_TAG = /<(?:\w+:)?KeyInfo\b[^<>]*>/g;

/**
 * Most of an encrypted file is one `KeyInfo`, copied into every node. A copy that is sure to parse
 * as the last one did is not parsed again, and shares that one's children.
 */
export class Repeats {
  #last: { element: XmlElement; scope: string; content?: string } | undefined;

  /** The earlier element whose content and end tag follow this just-opened one, if there is one. */
  originalOf(element: XmlElement): XmlElement | undefined {
    // Nothing in there is ever spliced by itself, so it needs no offsets of its own.
    if (element.parent?.local !== 'EncryptedData' || element.parent.uri !== XENC) return undefined;
    const [last, scope] = [this.#last, scopeOf(element)];
    if (last && last.scope === scope && isClosed(last.element)) {
      last.content ??= `${sourceOf(last.element, innerRange(last.element))}</${element.name}>`;
      const { document, contentStart } = element;
      const isCopy =
        document.text.slice(contentStart, contentStart + last.content.length) === last.content;
      // Entities must be expanded each time, to be counted.
      if (isCopy && !last.content.includes('&')) return last.element;
    }
    this.#last = { element, scope };
    return undefined;
  }
}

function isClosed(element: XmlElement): boolean {
  return element.end > element.contentStart;
}

/** Equal for elements that have the same namespaces in scope. */
function scopeOf(element: XmlElement): string {
  let scope = '';
  for (const { attributes } of lineage(element)) {
    for (const { uri, name, value } of attributes)
      if (uri === XMLNS) scope += `${name}\0${value}\0`;
  }
  return scope;
}
