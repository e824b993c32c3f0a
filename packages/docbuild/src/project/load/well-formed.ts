import type { Place } from '../../support/errors/diagnostic';
import { entityInAttributeError } from '../../xml/dtd/attribute-entities';
import { isElement } from '../../xml/elements';
import { namespaceErrors } from '../../xml/namespace-rules';
import { lookUp, type Scope } from './scope';

// The rules of XML that depend on how a file is used, which the parser alone cannot judge.

/** False for a file that has no single root element, after reporting it. */
export function checkRoot({ reader, parsed }: Scope, file: string): boolean {
  const [root, second] = parsed.nodes.filter(isElement);
  const stray = parsed.nodes.some((node) => typeof node === 'string' && node.trim() !== '');
  if (root && !second && !stray) return true;
  const message = !root
    ? 'the file has no root element'
    : `${second ? `<${second.name}>` : 'text'} stands outside the root element <${root.name}>`;
  reader.fault('malformed-xml', second ?? root ?? { file, line: 1 }, message);
  return false;
}

/** Reports what a document may not have around its root, but a build can get past. */
export function checkDocument({ reader, parsed }: Scope, file: string): void {
  reader.checkDeclaration(file, parsed.declaration);
  if (parsed.looseText) {
    reader.tolerate(parsed.looseText, 'only plain white space may stand outside the root element');
  }
}

/** Reports what only a document may have, in an entity's file or value. */
export function checkEntity({ reader, parsed, document }: Scope, file: string): void {
  reader.checkDeclaration(file, parsed.declaration, document);
  const line = parsed.doctype?.line;
  if (line) reader.tolerate({ file, line }, 'an entity may not have a DOCTYPE');
}

/** Reports the breaches of Namespaces in XML. `expand` replaces the entities in a value. */
export function checkNamespaces(scope: Scope, expand: (value: string, at: Place) => string): void {
  const { reader, parsed, document, bindings } = scope;
  const { dtd } = document;
  const isUnsure = bindings === null || dtd?.mayDeclarePrefixes;
  for (const tag of parsed.unsettledTags) {
    const resolve = (prefix: string): string | undefined => {
      const written =
        tag.bindings.get(prefix) ?? bindings?.get(prefix) ?? dtd?.bindings.get(prefix);
      if (written === undefined) return isUnsure ? `unknown:${prefix}` : undefined;
      const uri = expand(written, tag);
      return dtd?.trimmedPrefixes.has(prefix) ? uri.replace(/ +/g, ' ').trim() : uri;
    };
    for (const message of namespaceErrors(tag, resolve)) reader.tolerate(tag, message);
  }
}

/** Why XML forbids a reference to an entity here, if the document must declare it and does not. */
export function undeclaredError(name: string, { document }: Scope): string | undefined {
  const { dtd, isStandalone } = document;
  if (dtd?.isOpen && !isStandalone) return undefined;
  const entity = dtd?.entities.get(name);
  if (!entity) return `the entity &${name}; is not declared in this document's DOCTYPE`;
  return isStandalone && entity.isIndirect
    ? `a standalone document must itself declare the entity &${name};`
    : undefined;
}

/** Reports an entity that an attribute may not refer to. */
export function checkInAttribute(name: string, from: Place, scope: Scope): void {
  const entity = lookUp(name, scope);
  const error = entity && !entity.unparsed && entityInAttributeError(entity);
  if (error) scope.reader.tolerate(from, error);
}
