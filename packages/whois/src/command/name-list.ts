import { show, WhoisError } from '../whois-error';

export interface NameList {
  readonly names: string[];
  /** Lines above the first name that were taken for a title or a header. */
  readonly skipped: string[];
}

const CELL = /[,;\t] *(?:"((?:[^"]|"")*)" *(?=$|[,;\t])|([^,;\t]*))/g;
const LOOKS_LIKE_NAME = /^(?:\S*[^\s.。][.。][^\s.。]\S*|\S*:\S*:\S*|asn? ?\d+)$/i;

/** Reads a list with a name on each line, typed or saved by a spreadsheet. */
export function parseNameList(text: string, file: string): NameList {
  const names: string[] = [];
  const skipped: string[] = [];
  // `sep=;` tells Excel the separator, and DOS programs end a file with Ctrl-Z.
  const lines = text
    .replace(/^"?sep=."?$/im, '')
    .replace(/\x1a\s*$/, '')
    .split('\n');
  for (const [index, line] of lines.entries()) {
    const cells = cellsOf(line.replace(/(?:^|\s)#.*/, ''));
    if (cells.length === 0) continue;
    const hasName =
      cells.some((cell) => LOOKS_LIKE_NAME.test(cell)) || /^\d+$/.test(cells.join(' '));
    if (names.length === 0 && !hasName) {
      skipped.push(cells.join(' '));
    } else if (cells.length > 1) {
      throw new WhoisError(
        'INVALID_LIST',
        `${file}: line ${index + 1}: expected one name, not the ${cells.length} columns of ${show(line)}`,
        { file, line: index + 1 },
      );
    } else {
      names.push(cells[0]!);
    }
  }
  return { names, skipped };
}

function cellsOf(line: string): string[] {
  // A URL may hold a comma, which a spreadsheet would have quoted.
  if (/^\s*https?:\/\/[^\s/,;]+\/\S*[^\s,;]\s*$/i.test(line)) return [line.trim()];
  return [...`,${line}`.matchAll(CELL)]
    .map(([, quoted, plain]) =>
      (quoted?.replaceAll('""', '"') ?? plain!).replace(/[\u200b\ufeff]/g, '').trim(),
    )
    .filter((cell) => cell !== '');
}
