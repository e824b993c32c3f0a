// White space here is XML's. `trim` and `\s` would also take no-break and ideographic spaces,
// which are content.

function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

/** Where the white space that ends at `offset` starts. */
export function spaceBefore(text: string, offset: number): number {
  while (isSpace(text.charCodeAt(offset - 1))) offset--;
  return offset;
}

/** Where the white space that starts at `offset` ends. */
export function spaceAfter(text: string, offset: number): number {
  while (isSpace(text.charCodeAt(offset))) offset++;
  return offset;
}

export function isBlank(text: string, start: number, end: number): boolean {
  return spaceAfter(text, start) >= end;
}

/** The white space between the start of the line and `offset`, or null if there is more. */
export function indentBefore(text: string, offset: number): string | null {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : null;
}

export function collapse(text: string): string {
  return text.replace(/[ \t\n]+/g, ' ').replace(/^ | $/g, '');
}

export function countLineBreaks(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}
