import { show, WhoisError } from '../support/whois-error';

/** The names of a list, as they were written. */
export interface NameList {
  readonly names: string[];
  /** Lines above the first name that were taken for a title or a header. */
  readonly skipped: string[];
}

const CELL = /[,;\t] *(?:"((?:[^"]|"")*)" *(?=$|[,;\t])|([^,;\t]*))/g;
const LOOKS_LIKE_NAME = /^(?:\S*[^\s.。][.。][^\s.。]\S*|\S*:\S*:\S*|asn? ?\d+)$/i;
/** A name with a stray space, or with nothing on one side of its dot. */
const MISTYPED_NAME = /^(?:\S+\s*[.。]\s*\p{L}[^\s.]*|[^\s.]+[.。]+|[.。]+[^\s.]+|\S+\.\.+\S+)$/u;
const HEADING =
  /^(?:(?:domain|host|web|site|ip)[ _-]?)?(?:names?|domains?|hosts?|urls?|sites?|address(?:es)?|ips?|labels?|input):?$/i;

/** Whether a line is one of the usual headings of a list, and so is certainly no mistyped name. */
export function isPlainHeading(line: string): boolean {
  return HEADING.test(line);
}

/** Whether a cell is meant as a name, even a wrong one. With `hasLabels`, a name needs no dot. */
export function mayBeName(cell: string, hasLabels: boolean): boolean {
  if (hasLabels && /^\S+$/.test(cell)) return !isPlainHeading(cell);
  return LOOKS_LIKE_NAME.test(cell) || MISTYPED_NAME.test(cell);
}

/** Text without Excel's `sep=;` line, and the Ctrl-Z with which DOS programs end a file. */
export function withoutMarkers(text: string): string {
  return text.replace(/^"?sep=."?$/im, '').replace(/\x1a\s*$/, '');
}

/** A cell without the invisible characters around it. */
export function cleanCell(cell: string): string {
  return cell.replace(/[\u200b\ufeff]/g, '').trim();
}

/** Reads a list with a name on each line, typed or saved by a spreadsheet. */
export function parseNameList(
  text: string,
  file: string,
  { hasLabels = false }: { hasLabels?: boolean } = {},
): NameList {
  const names: string[] = [];
  const skipped: string[] = [];
  const lines = withoutMarkers(text).split('\n');
  for (const [index, line] of lines.entries()) {
    const cells = cellsOf(line.replace(/(?:^|\s)#.*/, ''));
    if (cells.length === 0) continue;
    const hasName =
      cells.some((cell) => mayBeName(cell, hasLabels && cells.length === 1)) ||
      /^\d+$/.test(cells.join(' '));
    if (names.length === 0 && !hasName) {
      skipped.push(cells.join(' '));
    } else if (cells.length > 1) {
      throw new WhoisError(
        'INVALID_LIST',
        `${file}: line ${index + 1}: expected one name, not the ${cells.length} columns of ${show(line)}; pick one with --column`,
        { file, line: index + 1 },
      );
    } else {
      names.push(...cells);
    }
  }
  return { names, skipped };
}

function cellsOf(line: string): string[] {
  // A URL may hold a comma, which a spreadsheet would have quoted.
  if (/^\s*https?:\/\/[^\s/,;]+\/\S*[^\s,;]\s*$/i.test(line)) return [line.trim()];
  return [...`,${line}`.matchAll(CELL)]
    .map(([, quoted, plain = '']) => cleanCell(quoted?.replaceAll('""', '"') ?? plain))
    .filter((cell) => cell !== '');
}
