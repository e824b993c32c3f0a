import type { XmlError } from '../syntax/errors';
import { Tokenizer } from '../syntax/tokenizer';
import type { SourceElement, SourceLeaf, SourceNode } from './nodes';

/** The lossless tree of a file. */
export interface Markup {
  /** The top level, which may hold any number of elements, or a DTD's declarations. */
  nodes: SourceNode[];
  /** Every element, in the order of their start tags. */
  elements: SourceElement[];
  comments: SourceLeaf[];
  /** Why scanning stopped early. The nodes are then incomplete. */
  fault: XmlError | null;
  /** Every breach that was seen, `fault` included. */
  errors: readonly XmlError[];
}

/** Finds the markup in a text whose lines end with LF. */
export function scanMarkup(text: string): Markup {
  const tokens = new Tokenizer(text);
  const markup: Markup = { nodes: [], elements: [], comments: [], fault: null, errors: [] };
  let open = null as SourceElement | null;
  for (let type; (type = tokens.next()) !== 'end' && type !== 'invalid';) {
    const { start, end } = tokens;
    const siblings = open?.children ?? markup.nodes;
    if (type === 'start-tag') {
      const element = elementAt(tokens, open);
      siblings.push(element);
      markup.elements.push(element);
      if (!tokens.isEmpty) open = element;
    } else if (type !== 'end-tag') {
      const kind = type === 'xml-declaration' ? 'instruction' : type;
      const leaf: SourceLeaf = { type: kind, start, end, parent: open };
      siblings.push(leaf);
      if (type === 'comment') markup.comments.push(leaf);
    } else if (open) {
      open.contentEnd = start;
      open.end = end;
      open = open.parent;
    }
  }
  return { ...markup, fault: tokens.failure ?? null, errors: tokens.errors };
}

function elementAt(tag: Tokenizer, parent: SourceElement | null): SourceElement {
  const { name, attributes, start, end } = tag;
  return {
    type: 'element',
    start,
    end,
    parent,
    qualifiedName: name,
    name: name.slice(name.indexOf(':') + 1),
    depth: parent ? parent.depth + 1 : 0,
    attributes,
    contentStart: end,
    contentEnd: end,
    children: [],
  };
}
