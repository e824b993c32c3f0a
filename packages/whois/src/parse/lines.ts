import { fieldOf, keyOf, type Field } from './field-names';

/** One line of a reply. */
export interface Line {
  /** The line as written, trimmed. */
  readonly text: string;
  readonly indent: number;
  readonly isComment: boolean;
  /** The normal form of its label, or '' where it has none. */
  readonly key: string;
  readonly field: Field | undefined;
  /** What follows the label; without one, the whole text. */
  readonly value: string;
}

// No field or verdict needs more, and the cut bounds the work of every pattern.
const MAX_LINE_LENGTH = 500;
const MAX_LABEL_LENGTH = 70;

const BLANK: Line = { text: '', indent: 0, isComment: false, key: '', field: undefined, value: '' };
const COMMENT = /^(?:[%#;]|>>>)/;
const BRACKETED = /^(?:[a-z]\.? )?\[([^\]]{1,40})\]\s*(.*)/;
const COLON = /^(?:\*\* |- )?([^:]*):(?!\/\/)/;
/** Forms with no colon: `Record created on 2001-…`, `Valid-date    2001-…`, and a bare heading. */
const LOOSE_FORMS = [
  /^([a-z ]{6,24} on) (.*\d.*)/i,
  /^([a-z][\w -]{0,30}?)(?:\t| {2}|\.{2}|#\.)[\s.]*(.*)/i,
  /^(domain) (\S+)$/i,
  /^([a-z][a-z ]{2,40})()$/i,
];

export function splitLines(text: string): Line[] {
  return text.split(/\r{0,2}\n|\r/).map(readLine);
}

function readLine(raw: string): Line {
  const start = raw.trimStart();
  if (start === '') return BLANK;
  const text = start.slice(0, MAX_LINE_LENGTH).trimEnd();
  const isComment = COMMENT.test(text);
  const [key, value] = (isComment ? null : splitLabel(text)) ?? ['', text];
  return { text, indent: raw.length - start.length, isComment, key, field: fieldOf(key), value };
}

function splitLabel(text: string): [key: string, value: string] | null {
  const bracketed = BRACKETED.exec(text);
  if (bracketed) return [keyOf(bracketed[1]!), bracketed[2]!];

  const colon = COLON.exec(text);
  const key = colon && colon[0].length <= MAX_LABEL_LENGTH ? bestKey(colon[1]!) : '';
  const labelled: [string, string] | null = key
    ? [key, text.slice(colon![0].length).replace(/^[\s.]+/, '')]
    : null;
  if (fieldOf(key)) return labelled;

  // The colon may have been that of a time or an IPv6 address.
  for (const form of LOOSE_FORMS) {
    const [, label, value] = form.exec(text) ?? [];
    if (label !== undefined && fieldOf(keyOf(label))) return [keyOf(label), value!];
  }
  return labelled;
}

/** A label may be given in two languages, as in `Estado / Status`. */
function bestKey(label: string): string {
  const halves = label.includes(' / ') ? label.split(' / ').map(keyOf) : [];
  return halves.findLast(fieldOf) ?? keyOf(label);
}

/** The lines under a heading such as `Name servers:`, up to a gap or a lesser indent. */
export function linesUnder(lines: readonly Line[], index: number): Line[] {
  let next = index + 1;
  const heading = lines[index]!;
  if (heading.value === '' && /^[-=]*$/.test(lines[next]?.text ?? 'end')) next++;
  const block: Line[] = [];
  // The bound keeps a reply made of nothing but headings from taking quadratic time.
  for (; block.length < 32; next++) {
    const line = lines[next];
    if (!line?.text || line.isComment || line.indent < heading.indent) break;
    if (line.field && line.indent === heading.indent) break;
    block.push(line);
  }
  return block;
}
