import type { Block, Cell, Inline, Row, Table } from '../../model/types';
import { plainText } from '../../model/walk';
import { printItem, withId } from './blocks';
import { layOutColumns, placeCells } from './column-widths';
import { CELL_PADDING, SIZES } from './design';
import { isCramped, type Frame } from './frame';
import type { PrintedCell } from './markup';
import { textWidth } from './measure';

// Below this a column holds no character, and the cells are better read one after another.
const MIN_COLUMN_WIDTH = 14;
// A table uses up this many lists' worth of Typst's limit on nesting.
const TABLE_DEPTH = 3;
const MAX_UNBROKEN_LINES = 12;

export function printTable(table: Table, frame: Frame): string {
  const { markup } = frame.printer;
  const { head, body, foot, columns } = table;
  const rows = [...head, ...body, ...foot];
  if (columns.length === 0 || rows.length === 0) return '';
  if (isCramped(frame, 0) || frame.width / columns.length < MIN_COLUMN_WIDTH) {
    return markup.join(rows.flatMap((row) => row.cells.map((cell) => printItem(cell, frame))));
  }
  const { widths, size } = layOutColumns(table, frame.width, Math.min(frame.size, SIZES.table));
  const printRows = (group: Row[]): PrintedCell[][] =>
    placeCells(group).map((placed, row) => {
      const cells = placed.map(({ cell, column }) => {
        const outer = widths.slice(column, column + cell.colSpan).reduce((sum, each) => sum + each);
        const width = outer - 2 * CELL_PADDING;
        return { cell, inner: { ...frame, width, size, depth: frame.depth + TABLE_DEPTH } };
      });
      const breakable = !cells.every(({ cell, inner }) => isShort(cell, inner));
      return cells.map(({ cell, inner }) => ({
        ...cell,
        breakable,
        content: withId(group[row]!.id, printItem(cell, inner), frame),
      }));
    });
  // A head is repeated on each page, which an id or a footnote must not be.
  const repeats = body.length > 0 && !head.some((row) => row.id || row.cells.some(isUnique));
  const [top, ...rest] = [head, body, foot].map(withoutEmptyRows).map(printRows);
  return markup.table({
    widths,
    size,
    head: repeats ? top! : [],
    body: [repeats ? [] : top!, ...rest].flat(),
  });
}

/** True for a cell of a few lines of prose, which is sure to fit on a page. */
function isShort({ children, rowSpan }: Cell, { width, size }: Frame): boolean {
  let lines = 0;
  for (const block of children) {
    if (block.type !== 'paragraph' || !block.children.every(isText)) return false;
    lines += 1 + (textWidth(plainText(block.children), 'body') * size) / width;
  }
  return rowSpan === 1 && lines <= MAX_UNBROKEN_LINES;
}

function isText(node: Inline): boolean {
  if (typeof node === 'string' || node.type === 'anchor') return true;
  return node.type !== 'footnote' && 'children' in node && node.children.every(isText);
}

// FOP refuses a row that is wholly covered by the cells above it.
function withoutEmptyRows(rows: Row[]): Row[] {
  const isFilled = (row: Row): boolean => row.cells.length > 0;
  return rows
    .map((row, index) => {
      const spanned = (cell: Cell): number =>
        rows.slice(index, index + cell.rowSpan).filter(isFilled).length;
      return { ...row, cells: row.cells.map((cell) => ({ ...cell, rowSpan: spanned(cell) })) };
    })
    .filter(isFilled);
}

function isUnique(node: { id?: string; children?: (Block | Inline)[] } | Block | Inline): boolean {
  if (typeof node === 'string') return false;
  if (('id' in node && node.id) || 'items' in node || 'body' in node) return true;
  return 'children' in node && (node.children ?? []).some(isUnique);
}
