import { isElement } from '../../xml/elements';
import { withDeclarations } from '../../xml/namespaces';
import type { XmlElement, XmlNode } from '../../xml/types';
import { TRANSCLUSION } from './fix-ids';
import type { Scope } from './scope';

const LOCAL = 'http://www.w3.org/2001/XInclude/local-attributes';
/** For a part of a file, around which the declarations are not known. */
const USUAL_NAMESPACES = new Map([
  ['local', LOCAL],
  ['trans', TRANSCLUSION],
]);

/** Gives the included elements the include's `set-xml-id` and namespaced attributes (XInclude 1.1). */
export function copyAttributes(include: XmlElement, nodes: XmlNode[], scope: Scope): XmlNode[] {
  const id = include.attributes['set-xml-id']?.trim();
  const copied = attributesToCopy(include, scope);
  if (id === undefined && Object.keys(copied).length === 0) return nodes;
  const count = nodes.filter(isElement).length;
  if (id && count > 1) {
    const message = `set-xml-id="${id}" needs one element, and the include gives ${count}`;
    scope.reader.fault('invalid-include', include, message);
  }
  return nodes.map((node) => {
    if (!isElement(node)) return node;
    const attributes = { ...node.attributes, ...copied };
    if (id !== undefined) {
      const name = 'id' in attributes ? 'id' : 'xml:id';
      delete attributes['xml:id'];
      delete attributes.id;
      if (id) attributes[name] = id;
    }
    return scope.reader.revise(node, { attributes });
  });
}

function attributesToCopy(include: XmlElement, scope: Scope): Record<string, string> {
  const written = Object.entries(include.attributes);
  const copied: Record<string, string> = {};
  for (const [name, value] of written) {
    const [prefix = '', local] = name.split(':');
    if (local === undefined || prefix === 'xml' || prefix === 'xmlns') continue;
    const bindings = withDeclarations(scope.bindings ?? USUAL_NAMESPACES, written);
    const uri = bindings.get(prefix);
    if (uri === LOCAL) copied[local] = value;
    else {
      copied[name] = value;
      if (uri) copied[`xmlns:${prefix}`] = uri;
    }
  }
  return copied;
}
