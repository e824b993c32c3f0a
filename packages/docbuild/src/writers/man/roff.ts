const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  // A formatter may set these as typographic marks, which could not be pasted into a shell.
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  '\u00a0': '\\~',
  '\u00ad': '\\%',
  '\u200b': '\\:',
};
const SPECIAL = /[\\\-'`^~\u00a0\u00ad\u200b\p{Cc}\u2028\u2029]/gu;
const MAX_LINE_BYTES = 78;

/** Text as roff, on one line. A control character becomes a space. */
export function escapeText(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? ' ');
}

/** Escaped text as one argument of a macro. */
export function quote(escaped: string): string {
  return `"${escaped.replaceAll('"', '\\(dq')}"`;
}

/** Escaped text as an input line that is neither a request nor empty. */
export function textLine(escaped: string): string {
  return escaped === '' || escaped.startsWith('.') ? `\\&${escaped}` : escaped;
}

/** Escaped text as short input lines, for the formatter to fill. */
export function filledLines(escaped: string): string[] {
  const lines: string[] = [];
  let line = '';
  let bytes = 0;
  for (const word of escaped.split(' ')) {
    if (word === '') continue;
    const size = Buffer.byteLength(word);
    if (line && bytes + size >= MAX_LINE_BYTES - 2) {
      // At the end of an input line, a full stop would get a second space.
      lines.push(textLine(/[.?!][")\]*”’]*(\\fP)?$/.test(line) ? `${line}\\&` : line));
      line = '';
    }
    bytes = line ? bytes + 1 + size : size;
    line = line ? `${line} ${word}` : word;
  }
  return line ? [...lines, textLine(line)] : lines;
}
