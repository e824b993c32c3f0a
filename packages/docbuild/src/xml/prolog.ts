import type { Doctype } from './types';

export interface DoctypeDeclaration extends Doctype {
  line: number;
  /** The text between the brackets. */
  subset: string;
  subsetLine: number;
}

const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;
const MISCELLANY = /\s+|<!--[^]*?-->|<\?[^]*?\?>/y;
const LITERAL = `"[^"]*"|'[^']*'`;
const DOCTYPE_START = new RegExp(
  `<!DOCTYPE\\s+([^\\s[>]+)(?:\\s+SYSTEM\\s*(${LITERAL})|\\s+PUBLIC\\s*(${LITERAL})\\s*(${LITERAL})?)?\\s*`,
  'y',
);
// What never ends runs to the end of the file, or each of many such would be scanned that far.
const SUBSET_PART = new RegExp(
  `<!--[^]*?(?:-->|$)|<\\?[^]*?(?:\\?>|$)|${LITERAL}|<!\\[|\\]\\]>|\\]\\s*>`,
  'g',
);

/** The text with its XML declaration blanked, so that every line and column stays where it was. */
export function withoutDeclaration(text: string): string {
  return text.replace(DECLARATION, blank);
}

/** Takes the declaration and the DOCTYPE out of a file. A DOCTYPE that is malformed stays in. */
export function splitProlog(source: string): { body: string; doctype?: DoctypeDeclaration } {
  const body = withoutDeclaration(source);
  let start = 0;
  for (MISCELLANY.lastIndex = 0; MISCELLANY.test(body);) start = MISCELLANY.lastIndex;
  DOCTYPE_START.lastIndex = start;
  const [head, name = '', system, publicId, publicSystem] = DOCTYPE_START.exec(body) ?? [];
  if (head === undefined) return { body };

  const open = start + head.length;
  const [subsetEnd, end] = body[open] === '>' ? [open, open + 1] : findSubsetEnd(body, open);
  if (end < 0) return { body };
  return {
    body: body.slice(0, start) + blank(body.slice(start, end)) + body.slice(end),
    doctype: {
      name,
      publicId: publicId?.slice(1, -1),
      systemId: (system ?? publicSystem)?.slice(1, -1),
      line: body.slice(0, start).split('\n').length,
      subset: body.slice(open + 1, subsetEnd),
      subsetLine: body.slice(0, open).split('\n').length,
    },
  };
}

function findSubsetEnd(text: string, open: number): [subsetEnd: number, doctypeEnd: number] {
  let sections = 0;
  SUBSET_PART.lastIndex = open;
  for (let part; text[open] === '[' && (part = SUBSET_PART.exec(text));) {
    if (part[0] === '<![') sections++;
    else if (part[0] === ']]>' && sections > 0) sections--;
    else if (part[0].startsWith(']')) return [part.index, SUBSET_PART.lastIndex];
  }
  return [-1, -1];
}

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}
