import { isMarkAttribute, parseMark } from '../secrets/marks';
import { removeAttribute } from '../xml/attributes';
import { replace, sortEdits, splice, type Edit } from '../xml/splice';
import { childElements, walk, XMLNS, type XmlDocument, type XmlElement } from '../xml/tree';
import { isSecurityElement, isSignature } from '../xmlenc/elements';

/** The document without its marks, the namespaces that only those use, and its signature. */
export function stripDocument(document: XmlDocument): string {
  const edits: Edit[] = childElements(document.root)
    .filter(isSignature)
    .map((signature) => replace(signature, ''));
  const [markPrefixes, otherPrefixes] = [new Set<string>(), new Set<string>()];
  const declarations: { element: XmlElement; name: string; prefix: string }[] = [];
  walk(document.root, (element) => {
    if (isSecurityElement(element)) return false;
    otherPrefixes.add(element.prefix);
    for (const attribute of element.attributes) {
      const { name, prefix, local, uri, value } = attribute;
      // An `encrypt` with a value that is no mark is the program's own setting.
      const isMark = isMarkAttribute(attribute) && parseMark([value]) !== null;
      if (isMark) edits.push(removeAttribute(element, name));
      if (uri === XMLNS) declarations.push({ element, name, prefix: local });
      else (isMark ? markPrefixes : otherPrefixes).add(prefix);
    }
    return true;
  });
  for (const { element, name, prefix } of declarations) {
    if (markPrefixes.has(prefix) && !otherPrefixes.has(prefix))
      edits.push(removeAttribute(element, name));
  }
  return splice(document.text, sortEdits(edits));
}
