import type { Place } from '../../support/errors/diagnostic';
import { firstChild, isElement } from '../../xml/elements';
import type { XmlElement, XmlNode } from '../../xml/types';
import { selectNodes } from '../../xml/xpointer';
import { enter, expandNodes, withDoctype, type Scope } from './expand';
import { findFrom } from './locator';
import { NESTING_COST, whyNot } from './reader';

/** What an `xi:include` stands for. */
export function expandInclude(include: XmlElement, scope: Scope, parent?: XmlElement): XmlNode[] {
  const { reader } = scope;
  const { href, parse = 'xml', encoding } = include.attributes;
  const pointer = include.attributes.xpointer ?? include.attributes.fragid;
  const fallback = firstChild(include, 'xi:fallback');
  const useFallback = (): XmlNode[] =>
    fallback ? expandNodes(fallback.children, scope, include.file, parent) : [];
  const refuse = (message: string): XmlNode[] => {
    reader.fault('invalid-include', include, message);
    return [];
  };

  const isText = /^text(\/plain)?$/.test(parse);
  if (!isText && !/^(\w+\/)?xml$/.test(parse)) return refuse(`parse="${parse}" is not xml or text`);
  if (!href && !pointer && !isText) return refuse('an include needs an href or an xpointer');

  const found = href
    ? findFrom(href, include, (reference) => reader.locator.find(reference, include.file))
    : ({ status: 'found', file: include.file } as const);
  if (found.status !== 'found') {
    if (!fallback) reader.faultNotFound('missing-include', include, href!, found);
    else if (found.status !== 'missing') {
      reader.warn('unsafe-path', include, whyNot(href!, found.status));
    }
    return useFallback();
  }
  if (isText) {
    return [reader.readText(found.file, include, encoding) ?? ''];
  }
  const nodes = reader.withFallback(found.file, (file) => {
    if (!pointer) return expandDocument(file, scope, include);
    const selected = expandSelection(file, pointer, scope, include);
    if (selected?.length !== 0) return selected;
    // A translation may be older than the part that is asked for.
    if (reader.locator.originalOf(file)) return null;
    return fallback ? useFallback() : refuse(`xpointer="${pointer}" finds nothing`);
  });
  return nodes ?? [];
}

/** A whole file's content, or null where it is malformed. */
export function expandDocument(file: string, outer: Scope, from?: Place): XmlNode[] | null {
  if (from) outer.reader.spendOnRepeat(file, from);
  const parsed = outer.reader.parse(file, 'document', from);
  if (!parsed) return null;
  const scope = enter(outer, file, parsed, from ?? { file, line: 1 });
  if (!scope) return [];
  const [root, second] = parsed.nodes.filter(isElement);
  const stray = parsed.nodes.some((node) => typeof node === 'string' && node.trim() !== '');
  if (!root || second || stray) {
    const message = !root
      ? 'the file has no root element'
      : `${second ? `<${second.name}>` : 'text'} stands outside the root element <${root.name}>`;
    outer.reader.fault('malformed-xml', second ?? root ?? { file, line: 1 }, message);
    return null;
  }
  const content = parsed.nodes.filter((node) => typeof node !== 'string');
  return expandNodes(content, withDoctype(scope, file), file);
}

// Empty only where the pointer finds nothing: after a fault it gives one empty text.
function expandSelection(
  file: string,
  pointer: string,
  outer: Scope,
  include: XmlElement,
): XmlNode[] | null {
  const parsed = outer.reader.parse(file, 'document', include);
  if (!parsed) return null;
  const scope = enter(outer, `${file}#${pointer}`, parsed, include);
  if (!scope) return [''];
  const selected = selectNodes(parsed.nodes, pointer);
  if (!selected) {
    outer.reader.fault('invalid-include', include, `xpointer="${pointer}" is not supported`);
    return [''];
  }
  if (selected.length > 0) {
    outer.reader.spend(sizeOf(selected) + NESTING_COST, include);
    return expandNodes(selected, withDoctype(scope, file), file);
  }
  // The part may come from one of the file's own includes or entities.
  if (outer.chain.includes(file)) return [];
  const whole = expandDocument(file, outer, include);
  return whole && selectNodes(whole, pointer);
}

function sizeOf(nodes: readonly XmlNode[]): number {
  let size = 0;
  for (const node of nodes) {
    if (typeof node === 'string') size += node.length;
    else if (isElement(node)) size += 2 * node.name.length + 5 + sizeOf(node.children);
  }
  return size;
}
