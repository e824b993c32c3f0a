const RANGE = /^(line|char)=(?=,?\d)(\d*)(,(\d*))?$/;
const CHECK = /^(?:length=(\d+)|md5=[\da-f]{32})(?:,[\w.:+-]+)?$/i;

/** The part of a text that a fragment identifier names, or why it cannot be followed. */
export type TextSelection = { text: string; warning?: string } | { error: string };

/** Follows RFC 5147, whose positions lie between lines or characters: `line=1,2` is the second. */
export function selectText(text: string, fragment: string): TextSelection {
  const [range = '', ...checks] = fragment.trim().split(/\s*;\s*/);
  const [, unit, from, comma, to] = RANGE.exec(range) ?? [];
  if (!unit || !checks.every((check) => CHECK.test(check))) {
    return { error: 'expected a range such as line=10,20 or char=0,80' };
  }
  const start = Number(from);
  const end = !comma ? start : to ? Number(to) : Infinity;
  if (end < start) return { error: 'the range ends before it starts' };
  let warning: string | undefined;
  for (const check of checks) {
    const length = CHECK.exec(check)?.[1];
    const actual = [...text].length;
    if (length === undefined) warning = 'has an md5, which is not checked';
    else if (Number(length) !== actual) return { error: `the text has ${actual} characters` };
  }
  const units = unit === 'line' ? text.split(/(?<=\n)/) : [...text];
  const part = units.slice(start, end).join('');
  return { text: part, warning: part ? warning : 'selects no text' };
}
