import { idOf, isElement, visitElements } from './elements';
import type { XmlElement, XmlNode } from './types';

const SCHEME = /\s*(\w+)\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)\s*/y;
const ID_CALL = /^id\(\s*(['"])(.*?)\1\s*\)/;
const STEP =
  /(?<axis>\/\/|\/descendant::|\/(?:child::)?)(?:[\w.-]+:)?(?<test>\*|node\(\)|text\(\)|[\w.-]+)(?<filters>(?:\[[^\]]*\])*)/y;
const ATTRIBUTE_TEST = /^@([\w:.-]+)\s*(?:=\s*(['"])([^'"]*)\2)?$/;

/**
 * The nodes that a pointer selects: a bare id, `element()`, or `xpointer()` with a path of names,
 * positions and attribute tests. Null for a pointer beyond those.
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
  for (let offset = 0; offset < pointer.length && !selected?.length;) {
    SCHEME.lastIndex = offset;
    const [part, scheme, data = ''] = SCHEME.exec(pointer) ?? [];
    if (!part) return null;
    offset += part.length;
    if (scheme === 'element') selected = byChildSequence(top, data);
    else if (scheme === 'xpointer' || scheme === 'xpath') selected = byPath(top, data.trim());
  }
  return selected;
}

function byId(top: XmlElement, id: string): XmlElement[] {
  return descendants(top)
    .filter((element) => idOf(element) === id)
    .slice(0, 1);
}

function byChildSequence(top: XmlElement, sequence: string): XmlElement[] {
  const [id, ...positions] = sequence.split('/');
  let element = id ? byId(top, id)[0] : top;
  for (const position of positions) {
    element = element?.children.filter(isElement)[Number(position) - 1];
  }
  return element && element !== top ? [element] : [];
}

function byPath(top: XmlElement, path: string): XmlNode[] | null {
  const start = ID_CALL.exec(path);
  const steps = start ? path.slice(start[0].length) : path.replace(/^(?!\/)/, '/');
  let current: XmlNode[] = start ? byId(top, start[2]!) : [top];
  for (let offset = 0; offset < steps.length;) {
    STEP.lastIndex = offset;
    const step = STEP.exec(steps);
    if (!step) return null;
    offset += step[0].length;
    const { axis, test = '', filters = '' } = step.groups!;
    const parents = current.filter(isElement);
    const groups: XmlNode[][] =
      axis === '/descendant::'
        ? parents.map((parent) => descendants(parent).slice(1))
        : (axis === '//' ? parents.flatMap(descendants) : parents).map(({ children }) => children);
    const seen = new Set<XmlNode>();
    const next: XmlNode[] = [];
    for (const group of groups) {
      const matches = applyFilters(group.filter(matcher(test)), filters);
      if (!matches) return null;
      for (const node of matches) {
        if (typeof node === 'string' || !seen.has(node)) next.push(node);
        seen.add(node);
      }
    }
    current = next;
  }
  return current;
}

function matcher(test: string): (node: XmlNode) => boolean {
  if (test === 'node()') return () => true;
  if (test === 'text()') return (node) => typeof node === 'string';
  return (node) => isElement(node) && (test === '*' || node.name === test);
}

function applyFilters(nodes: XmlNode[], filters: string): XmlNode[] | null {
  for (const [, filter = ''] of filters.matchAll(/\[\s*([^\]]*?)\s*\]/g)) {
    const [, name, , value] = ATTRIBUTE_TEST.exec(filter) ?? [];
    if (name) {
      nodes = nodes.filter((node) => {
        const actual = isElement(node) ? node.attributes[name] : undefined;
        return value === undefined ? actual !== undefined : actual === value;
      });
    } else if (filter === 'last()') nodes = nodes.slice(-1);
    else if (/^\d+$/.test(filter)) nodes = nodes.slice(Number(filter) - 1, Number(filter));
    else return null;
  }
  return nodes;
}

function descendants(element: XmlElement): XmlElement[] {
  const found: XmlElement[] = [];
  visitElements(element, (each) => found.push(each));
  return found;
}
