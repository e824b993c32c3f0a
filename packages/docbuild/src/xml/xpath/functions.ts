import { withAncestors } from './axes';
import { namespaceOf } from './names';
import { inDocumentOrder, type XPathNode } from './nodes';
import { toBoolean, toNodes, toNumber, toText, type Focus, type Value } from './values';

type Call = (focus: Focus, ...values: Value[]) => Value;

/** The fewest and the most arguments that a function takes, and what it does. */
type Definition = [fewest: number, most: number, call: Call];

const wordsOf = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? [];

function ofNode(read: (node: XPathNode) => string): Definition {
  const call: Call = ({ node }, nodes = [node]) => {
    const [first] = toNodes(nodes);
    return first ? read(first) : '';
  };
  return [0, 1, call];
}

function ofText(apply: (text: string) => Value): Definition {
  return [0, 1, ({ node }, value = [node]) => apply(toText(value))];
}

function ofTwoTexts(apply: (whole: string, part: string) => Value): Definition {
  return [2, 2, (_, whole, part) => apply(toText(whole), toText(part))];
}

function ofNumber(apply: (value: number) => number): Definition {
  return [1, 1, (_, value) => apply(toNumber(value))];
}

const id: Call = ({ evaluation }, value) => {
  const texts = typeof value === 'object' ? value.map((node) => node.text) : [toText(value)];
  return inDocumentOrder(texts.flatMap(wordsOf).flatMap((each) => evaluation.byId(each) ?? []));
};

const substring: Call = (_, text, from, length) => {
  const start = Math.round(toNumber(from));
  const end = length === undefined ? Infinity : start + Math.round(toNumber(length));
  return [...toText(text)].filter((_, index) => index + 1 >= start && index + 1 < end).join('');
};

const translate: Call = (_, text, from, to) => {
  const [sources, targets] = [[...toText(from)], [...toText(to)]];
  return [...toText(text)]
    .map((each) => (sources.includes(each) ? (targets[sources.indexOf(each)] ?? '') : each))
    .join('');
};

const lang: Call = ({ node }, value) => {
  const own = withAncestors(node)
    .flatMap(({ attributes }) => attributes)
    .find(({ name }) => name === 'xml:lang');
  return (
    own !== undefined && `${own.text}-`.toLowerCase().startsWith(`${toText(value)}-`.toLowerCase())
  );
};

/** The core function library of XPath 1.0. */
export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map<string, Definition>([
  ['last', [0, 0, ({ size }) => size]],
  ['position', [0, 0, ({ position }) => position]],
  ['count', [1, 1, (_, nodes) => toNodes(nodes).length]],
  ['id', [1, 1, id]],
  ['local-name', ofNode((node) => node.localName)],
  ['namespace-uri', ofNode(namespaceOf)],
  ['name', ofNode((node) => node.name)],
  ['string', ofText((text) => text)],
  ['concat', [2, Infinity, (_, ...values) => values.map((value) => toText(value)).join('')]],
  ['starts-with', ofTwoTexts((whole, part) => whole.startsWith(part))],
  ['contains', ofTwoTexts((whole, part) => whole.includes(part))],
  [
    'substring-before',
    ofTwoTexts((whole, part) => whole.slice(0, Math.max(whole.indexOf(part), 0))),
  ],
  [
    'substring-after',
    ofTwoTexts((whole, part) =>
      whole.includes(part) ? whole.slice(whole.indexOf(part) + part.length) : '',
    ),
  ],
  ['substring', [2, 3, substring]],
  ['string-length', ofText((text) => [...text].length)],
  ['normalize-space', ofText((text) => wordsOf(text).join(' '))],
  ['translate', [3, 3, translate]],
  ['boolean', [1, 1, (_, value) => toBoolean(value)]],
  ['not', [1, 1, (_, value) => !toBoolean(value)]],
  ['true', [0, 0, () => true]],
  ['false', [0, 0, () => false]],
  ['lang', [1, 1, lang]],
  ['number', [0, 1, ({ node }, value = [node]) => toNumber(value)]],
  ['sum', [1, 1, (_, nodes) => toNodes(nodes).reduce((sum, node) => sum + toNumber(node.text), 0)]],
  ['floor', ofNumber(Math.floor)],
  ['ceiling', ofNumber(Math.ceil)],
  ['round', ofNumber(Math.round)],
]);
