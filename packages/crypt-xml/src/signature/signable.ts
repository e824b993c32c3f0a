import { CryptXmlError, type CryptXmlErrorCode } from '../error';
import { entitiesIn } from '../xml/doctype';
import { serialize } from '../xml/serialize';
import { sourceOf, type XmlDocument } from '../xml/tree';

/**
 * The document as this package read it, spelt out for xml-crypto. That has a parser of its own, and
 * must not get the chance to see other content than the one that is decrypted.
 */
export function signableText(document: XmlDocument, refusal: CryptXmlErrorCode): string {
  const { doctype, root, children } = document;
  const hasHiddenContent =
    doctype &&
    (doctype.usesParameters ||
      doctype.defaults.size > 0 ||
      entitiesIn(sourceOf(root)).some((name) => doctype.isOpaque(name)));
  if (hasHiddenContent) {
    throw new CryptXmlError(
      refusal,
      'the DOCTYPE has attribute defaults, or parameter, external or markup entities, ' +
        'which a signature would not cover',
    );
  }
  return children.map((node) => serialize(node)).join('');
}
