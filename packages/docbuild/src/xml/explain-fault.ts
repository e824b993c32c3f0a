import type { Diagnostic, Offset } from '../support/errors/diagnostic';
import type { XmlElement } from './types';

export interface Recoverable extends Offset {
  /** `go-on`: the parser is still in step. `repair`: it is, once this character is blanked. */
  recovery: 'go-on' | 'repair' | 'stop';
}

const HARMLESS = /^(duplicate attribute|disallowed character\.|malformed character|the string)/;
const STRAY_AMPERSAND = /&(?![^\s&<>;"']+;)/;
const UNENDED: [start: string, end: string, name: string][] = [
  ['<![CDATA[', ']]>', 'CDATA section'],
  ['<!--', '-->', 'comment'],
  ['<?', '?>', 'processing instruction'],
];

/**
 * Finds the cause of a parser's complaint, which often lies well before the place where it was
 * noticed. `from` is the end of the last good markup, and `to` is where the parser stands.
 */
export function explainFault(
  complaint: string,
  text: string,
  from: number,
  to: number,
  open: XmlElement | undefined,
): Diagnostic<Recoverable> {
  const pending = text.slice(from, to);
  const markup = pending.search(/<[!?]/);
  const ampersand = (markup < 0 ? pending : pending.slice(0, markup)).search(STRAY_AMPERSAND);
  if (ampersand >= 0) {
    const message = '"&" starts no entity; write it as &amp;';
    return { offset: from + ampersand, message, recovery: 'repair' };
  }
  const stop = (offset: number, message: string): Diagnostic<Recoverable> => ({
    offset,
    message,
    recovery: 'stop',
  });

  if (/^<!DOCTYPE/i.test(text.slice(from + markup, from + markup + 9))) {
    return stop(from + markup, 'the DOCTYPE is malformed, or does not come first');
  }
  if (
    markup >= 0 &&
    /^<!\[\s*(%|INCLUDE|IGNORE)/.test(text.slice(from + markup, from + markup + 20))
  ) {
    const message = 'XML allows a marked section only in a DTD; use an entity or a profile instead';
    return stop(from + markup, message);
  }
  for (const [start, end, name] of UNENDED) {
    if (markup >= 0 && pending.startsWith(start, markup) && !text.includes(end, from + markup)) {
      return stop(from + markup, `this ${name} has no closing ${end}`);
    }
  }
  if (/^(unexpected close|unmatched closing) tag/.test(complaint)) {
    const offset = text.lastIndexOf('</', to - 1);
    const tag = text.slice(offset, to);
    return open
      ? stop(offset, `${tag} does not close <${open.name}>, which opens on line ${open.line}`)
      : stop(offset, `${tag} closes nothing`);
  }
  if (complaint.startsWith('unclosed tag') && open) {
    const message = `the file ends inside <${open.name}>, which opens on line ${open.line}`;
    return stop(text.trimEnd().length, message);
  }
  if (complaint.includes('in tag name') && text[to - 2] === '<') {
    return { offset: to - 2, message: '"<" starts no tag; write it as &lt;', recovery: 'repair' };
  }
  const recovery = HARMLESS.test(complaint) ? 'go-on' : 'stop';
  return { offset: to - 1, message: complaint.replace(/\.$/, ''), recovery };
}
