import { XMLNS, type XmlNode } from './tree';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (character: string): string =>
  NAMED[character] ?? `&#${character.codePointAt(0)};`;

// Parsers turn CR, and some also NEL and LS, into a line feed unless it is written as a reference.
export function escapeText(text: string): string {
  return text.replace(/[&<>\r\x7f-\x9f\u2028\u2029]/g, reference);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r\x7f-\x9f\u2028\u2029]/g, reference);
}

/** Makes markup whose names are ASCII fit a document in any encoding. */
export function toAscii(markup: string): string {
  return markup.replace(/[^\0-\x7f]/gu, reference);
}

/** Whether XML 1.0 can hold every character. */
export function isXmlText(text: string): boolean {
  return !/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u.test(text);
}

/** Writes a node so that it stands alone, declaring the namespaces that it used to inherit. */
export function serialize(node: XmlNode, inScope: ReadonlyMap<string, string> = new Map()): string {
  if (typeof node === 'string') return escapeText(node);
  if (node.kind !== 'element') {
    return node.kind === 'comment' ? `<!--${node.data}-->` : `<?${node.target} ${node.data}?>`;
  }
  const scope = new Map(inScope);
  let tag = node.name;
  for (const { name, prefix, local, uri, value } of node.attributes) {
    if (uri === XMLNS) scope.set(prefix ? local : '', value.trim());
    tag += ` ${name}="${escapeAttribute(value)}"`;
  }
  for (const { prefix, uri } of [node, ...node.attributes.filter(({ prefix }) => prefix)]) {
    if (uri === XMLNS || prefix === 'xml' || (scope.get(prefix) ?? '') === uri) continue;
    scope.set(prefix, uri);
    tag += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(uri)}"`;
  }
  return `<${tag}>${node.children.map((inner) => serialize(inner, scope)).join('')}</${node.name}>`;
}
