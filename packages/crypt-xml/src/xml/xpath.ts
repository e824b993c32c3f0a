import type * as Dom from '@xmldom/xmldom';
import { CryptXmlError, excerpt } from '../error';
import { isElement, XMLNS, type XmlDocument, type XmlElement, type XmlNode } from './tree';

/** One node that an expression selected. */
export interface Match {
  /** The element itself, or the one that holds the attribute or text. */
  element: XmlElement;
  /** The value of anything but an element. */
  value?: string;
  /** Rises in document order, which is that of the matches. */
  order: number;
}

export interface XPathView {
  /** The nodes that an expression selects, or the string that it computes. */
  evaluate(expression: string, namespaces?: Readonly<Record<string, string>>): Match[] | string;
}

/**
 * A DOM copy of the document to run XPath 1.0 on, without the content of `isClosed` elements.
 * A name with no prefix matches in any namespace, so `//password` works under a default one.
 */
export async function createXPathView(
  document: XmlDocument,
  isClosed: (element: XmlElement) => boolean = () => false,
): Promise<XPathView> {
  const [{ DOMImplementation }, { default: engine }] = await Promise.all([
    import('@xmldom/xmldom'),
    import('xpath'),
  ]);
  const dom = new DOMImplementation().createDocument(null, '');
  const originals = new Map<unknown, Match>();
  const declared = new Map<string, string>();

  function copy(node: XmlNode, parent: XmlElement): Dom.Node {
    if (isElement(node)) return copyElement(node);
    if (typeof node === 'string') return register(dom.createTextNode(node), parent, node);
    const { kind, target, data } = node;
    const aside =
      kind === 'comment' ? dom.createComment(data) : dom.createProcessingInstruction(target, data);
    return register(aside, parent, data);
  }

  function copyElement(node: XmlElement): Dom.Element {
    const element = register(dom.createElementNS(node.uri || null, node.name), node);
    for (const { name, prefix, local, uri, value } of node.attributes) {
      element.setAttributeNS(uri || null, name, value);
      register(element.getAttributeNode(name), node, value);
      if (uri === XMLNS && prefix && !declared.has(local)) declared.set(local, value);
    }
    if (!isClosed(node)) for (const inner of node.children) element.appendChild(copy(inner, node));
    return element;
  }

  function register<Copy>(node: Copy, element: XmlElement, value?: string): Copy {
    originals.set(node, { element, value, order: originals.size });
    return node;
  }

  register(dom, document.root).appendChild(copyElement(document.root));

  return {
    evaluate(expression, namespaces = {}) {
      const prefixes = new Map([...declared, ...Object.entries(namespaces)]);
      try {
        const result = engine.parse(expression).evaluate({
          node: dom as unknown as Node,
          namespaces: (prefix: string) => prefixes.get(prefix),
          allowAnyNamespaceForNoPrefix: true,
        });
        if (!('toUnsortedArray' in result)) return result.stringValue();
        // The library's own sorting takes quadratic time.
        const nodes = (result.toUnsortedArray as () => unknown[]).call(result);
        return nodes.flatMap((node) => originals.get(node) ?? []).sort((a, b) => a.order - b.order);
      } catch (cause) {
        const problem = `${excerpt(expression)} is not valid XPath 1.0: ${(cause as Error).message}`;
        throw new CryptXmlError('INVALID_XPATH', problem, { cause });
      }
    },
  };
}
