import type { Place } from '../../support/errors/diagnostic';
import { firstChild, isElement } from '../../xml/elements';
import type { XmlElement, XmlNode } from '../../xml/types';
import { selectNodes } from '../../xml/xpointer';
import { expandContent, expandNodes } from './expand';
import { findFrom } from './locator';
import { NESTING_COST, whyNot } from './reader';
import { asDocument, enter, type Scope } from './scope';
import { checkDocument, checkRoot } from './well-formed';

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
  if (!checkRoot(scope, file)) return null;
  checkDocument(scope, file);
  const content = parsed.nodes.filter((node) => typeof node !== 'string');
  return expandContent(content, asDocument(scope, file), file);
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
  const select = (nodes: readonly XmlNode[]): XmlNode[] => {
    const selection = selectNodes(nodes, pointer);
    if ('nodes' in selection) return selection.nodes;
    const message = `xpointer="${pointer}" cannot be followed: ${selection.error}`;
    outer.reader.fault('invalid-include', include, message);
    return [''];
  };
  const selected = select(parsed.nodes);
  if (selected.length > 0) {
    outer.reader.spend(sizeOf(selected) + NESTING_COST, include);
    checkDocument(scope, file);
    const inner = asDocument(scope, file);
    expandContent([], inner, file);
    return expandNodes(selected, { ...inner, bindings: null }, file);
  }
  // The part may come from one of the file's own includes or entities.
  if (outer.chain.includes(file)) return [];
  const whole = expandDocument(file, outer, include);
  return whole && select(whole);
}

function sizeOf(nodes: readonly XmlNode[]): number {
  let size = 0;
  for (const node of nodes) {
    if (typeof node === 'string') size += node.length;
    else if (isElement(node)) size += 2 * node.name.length + 5 + sizeOf(node.children);
  }
  return size;
}
