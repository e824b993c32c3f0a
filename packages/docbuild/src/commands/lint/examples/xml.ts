import type { Diagnostic, Offset } from '../../../support/errors/diagnostic';
import type { SourceNode } from '../../../xml/source/nodes';
import { scanMarkup, type Markup } from '../../../xml/source/scan';
import { faultAt, type CodePosition } from './fault';

const BARE_AMPERSAND = /&(?!(?:[A-Za-z_:\u00c0-\uffff][-\w.:\u00b7-\uffff]*|#\d+|#x[\da-fA-F]+);)/;
const ELLIPSIS = /\.{3,}|…/;

/**
 * Accepts any number of elements, entities and prefixes that are declared elsewhere, and start tags
 * alone. A listing that trails off with an ellipsis need not close its elements.
 */
export function checkXml(code: string): Diagnostic<CodePosition> | null {
  const text = code.replace(/(?<=[\s"'])(?:\.{3,}|…)(?=\s*(?:\/?>|[-\w:]+=["']))/g, (dots) =>
    ' '.repeat(dots.length),
  );
  const markup = scanMarkup(text);
  const isExcerpt = markup.fault?.isAtEnd && (ELLIPSIS.test(code) || !code.includes('</'));
  const faults = [
    ...findFaults(text, markup),
    ...(markup.fault && !isExcerpt ? [markup.fault] : []),
  ];
  const [first] = faults.sort((a, b) => a.offset - b.offset);
  if (!first) return null;
  return { ...faultAt(code, first.offset, first.message), isAtEnd: first.isAtEnd };
}

function* findFaults(
  text: string,
  { nodes, elements, comments }: Markup,
): Generator<Diagnostic<Offset>> {
  const leaves: SourceNode[] = [...nodes, ...elements.flatMap(({ children }) => children)];
  const values = elements.flatMap(({ attributes }) => attributes);
  for (const { start, end } of [...leaves.filter(({ type }) => type === 'text'), ...values]) {
    const at = text.slice(start, end).search(BARE_AMPERSAND);
    if (at !== -1)
      yield { offset: start + at, message: 'this & starts no entity; write it as &amp;' };
  }
  for (const { attributes } of elements) {
    const seen = new Set<string>();
    for (const { name, start } of attributes) {
      if (seen.has(name)) yield { offset: start, message: `the attribute ${name} is repeated` };
      seen.add(name);
    }
  }
  for (const { start, end } of comments) {
    const at = text.indexOf('--', start + '<!--'.length);
    if (at < end - '-->'.length) yield { offset: at, message: 'a comment may not hold --' };
  }
}
