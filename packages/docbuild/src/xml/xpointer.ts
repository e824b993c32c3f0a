import { isElement } from './elements';
import type { XmlElement, XmlNode } from './types';
import { byId, byPath } from './xpath';

const SCHEME_START = /\s*([\w:.-]+)\(/y;
const IN_DATA = /\^.|[()]/gs;

/**
 * The nodes that a pointer selects: a bare id, `element()`, or `xpointer()` with a downward path.
 * Null for a pointer beyond those.
 */
export function selectNodes(nodes: XmlNode[], pointer: string): XmlNode[] | null {
  const top: XmlElement = {
    type: 'element',
    name: '',
    attributes: {},
    children: nodes,
    file: '',
    line: 0,
  };
  if (!pointer.includes('(')) return byId(top, pointer.trim());
  let selected: XmlNode[] | null = null;
  for (let offset = 0; offset < pointer.trimEnd().length && !selected?.length;) {
    const part = partAt(pointer, offset);
    if (!part) return null;
    const { scheme, data } = part;
    offset = part.end;
    if (scheme === 'element') selected = byChildSequence(top, data);
    else if (scheme === 'xpointer' || scheme === 'xpath') selected = byPath(top, data.trim());
  }
  return selected;
}

function byChildSequence(top: XmlElement, sequence: string): XmlElement[] {
  const [id, ...positions] = sequence.split('/');
  let element = id ? byId(top, id)[0] : top;
  for (const position of positions) {
    element = element?.children.filter(isElement)[Number(position) - 1];
  }
  return element && element !== top ? [element] : [];
}

/** The `scheme(data)` at an offset. Parentheses in the data are balanced, or escaped with `^`. */
function partAt(
  pointer: string,
  offset: number,
): { scheme: string; data: string; end: number } | null {
  SCHEME_START.lastIndex = offset;
  const scheme = SCHEME_START.exec(pointer)?.[1];
  if (!scheme) return null;
  const start = (IN_DATA.lastIndex = SCHEME_START.lastIndex);
  for (let depth = 1, match; (match = IN_DATA.exec(pointer));) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')' && --depth === 0) {
      const data = pointer.slice(start, match.index).replace(/\^([()^])/g, '$1');
      return { scheme, data, end: IN_DATA.lastIndex };
    }
  }
  return null;
}
