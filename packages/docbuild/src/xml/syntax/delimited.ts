import { spaceAfter } from '../source/whitespace';
import type { Report } from './errors';
import { colonError, nameEnd } from './names';

/** Checks the comment from `start` to `end`, in a document or a DTD. */
export function checkComment(text: string, start: number, end: number, report: Report): void {
  const at = text.indexOf('--', start + '<!--'.length);
  if (at < end - '-->'.length) report(at, 'a comment may not hold --', 'error');
}

/** Checks the processing instruction from `start` to `end`, and gives its target. */
export function checkInstruction(text: string, start: number, end: number, report: Report): string {
  const after = nameEnd(text, start + 2);
  const target = text.slice(start + 2, after);
  const colon = colonError(target, 'processing instruction');
  if (!target) report(start, 'expected a name right after <?', 'error');
  else if (target.toLowerCase() === 'xml') {
    const message = 'an XML declaration reads <?xml version="1.0"?>, and comes first in its file';
    report(start, message, 'error');
  } else if (after < end - 2 && spaceAfter(text, after) === after) {
    report(after, `expected a space after <?${target}`, text[after] === '?' ? 'warning' : 'error');
  } else if (colon) report(start, colon, 'warning');
  return target;
}
