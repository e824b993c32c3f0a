import type { CryptXmlError } from '../error';
import type { Settings } from '../options/settings';
import { dropUnsigned } from '../signature/unsigned';
import { entitiesIn } from '../xml/doctype';
import { parseDocument } from '../xml/parse';
import { errorAt } from '../xml/place';
import type { Source } from '../xml/source';
import { replace, splice } from '../xml/splice';
import {
  childElements,
  findOutermost,
  innerRange,
  isElement,
  sourceOf,
  textOf,
  type XmlElement,
} from '../xml/tree';
import { createXPathView } from '../xml/xpath';
import { encryptedNodes, isEncryptedData, isSignature } from '../xmlenc/elements';
import { reveal } from './decrypt';
import { ambiguous, isMachinery } from './targets';

/** Decrypts a document once, and gives a function that looks values up in it. */
export async function openValues(
  source: Source,
  settings: Settings,
): Promise<(xpath: string) => string | null> {
  const { text, locked } = await reveal(source, settings, true);
  const document = parseDocument(text, settings);
  const signatures = childElements(document.root).filter(isSignature);
  dropUnsigned(document, settings.trustedKeys.length > 0);
  const view = await createXPathView(document, isMachinery);
  const lockOn = (element: XmlElement): CryptXmlError | undefined => {
    const [node] = findOutermost(element, isEncryptedData);
    return node && locked[encryptedNodes(document).indexOf(node)];
  };

  return (xpath) => {
    const matches = view.evaluate(xpath, settings.namespaces);
    if (typeof matches === 'string' || matches.length === 0) {
      // The answer may depend on what is still encrypted.
      if (locked[0]) throw locked[0];
      return typeof matches === 'string' ? matches : null;
    }
    if (matches.length > 1) throw ambiguous(xpath, matches.length);
    const { element, value } = matches[0]!;
    const lock = value === undefined ? lockOn(element) : undefined;
    if (lock) throw lock;
    if (value === undefined && element.children.some(isElement)) {
      const cuts = element.parent ? [] : signatures.map((signature) => replace(signature, ''));
      return splice(text, cuts, innerRange(element));
    }
    requireKnownEntities(element);
    return value ?? textOf(element);
  };
}

/** Refuses to pass off a reference that could not be expanded as the value itself. */
export function requireKnownEntities(element: XmlElement): void {
  const { doctype } = element.document;
  if (!doctype || !entitiesIn(sourceOf(element)).some((name) => doctype.isOpaque(name))) return;
  const problem = 'uses an entity that is external or holds markup, which is never expanded';
  throw errorAt(element, 'EXTERNAL_REFERENCE', problem);
}
