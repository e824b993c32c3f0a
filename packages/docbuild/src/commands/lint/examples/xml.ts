import type { Diagnostic } from '../../../support/errors/diagnostic';
import { scanMarkup } from '../../../xml/source/scan';
import { faultAt, type CodePosition } from './fault';

const ELLIPSIS = /\.{3,}|…/;

/**
 * Accepts any number of elements, entities and prefixes that are declared elsewhere, and start tags
 * alone. A listing that trails off with an ellipsis need not close its elements.
 */
export function checkXml(code: string): Diagnostic<CodePosition> | null {
  const text = code.replace(/(?<=[\s"'])(?:\.{3,}|…)(?=\s*(?:\/?>|[-\w:]+=["']))/g, (dots) =>
    ' '.repeat(dots.length),
  );
  const isExcerpt = ELLIPSIS.test(code) || !code.includes('</');
  const [first] = scanMarkup(text)
    .errors.filter(({ needsWholeFile, isAtEnd }) => !needsWholeFile && !(isAtEnd && isExcerpt))
    .sort((a, b) => a.offset - b.offset);
  if (!first) return null;
  return { ...faultAt(code, first.offset, first.message), isAtEnd: first.isAtEnd };
}
