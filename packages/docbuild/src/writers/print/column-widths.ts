import type { Block, Cell, Inline, Row, Table } from '../../model/types';
import { CELL_PADDING, CODE_SCALE, INDENT, LISTING_PADDING } from './design';
import type { FontRole } from './font-families';
import { isMonoStyle } from './inlines';
import { characterWidth, isWide } from './measure';

/** In ems: the longest word, and the longest paragraph on one line. */
interface Need {
  word: number;
  line: number;
}

const IMAGE_EMS = 8;
const PADDING = 2 * CELL_PADDING + 1;

/** Each cell of a row group, with the column that it starts in. */
export function placeCells(rows: Row[]): { cell: Cell; column: number }[][] {
  const busyUntil: number[] = [];
  return rows.map(({ cells }, row) => {
    let next = 0;
    return cells.map((cell) => {
      while ((busyUntil[next] ?? 0) > row) next++;
      const column = next;
      for (; next < column + cell.colSpan; next++) busyUntil[next] = row + cell.rowSpan;
      return { cell, column };
    });
  });
}

/**
 * Shares a width among a table's columns, and picks a smaller font where words would be cut.
 * FOP cannot do this itself, and Typst would give a column less than its longest word.
 */
export function layOutColumns(
  table: Table,
  width: number,
  usualSize: number,
): { widths: number[]; size: number } {
  const needs = columnNeeds(table);
  const wordsFit = (size: number): boolean =>
    sum(needs.map(({ word }) => word * size + PADDING)) <= width;
  const size = [1, 0.92, 0.84].map((scale) => scale * usualSize).find(wordsFit) ?? usualSize * 0.8;
  if (table.columns.every((column) => column.width)) {
    return {
      widths: stretch(
        table.columns.map((column) => Math.max(column.width! * width, 2 * PADDING)),
        width,
      ),
      size,
    };
  }
  const words = needs.map(({ word }) => word * size + PADDING);
  const lines = needs.map(({ line }) => Math.min(line * size + PADDING, width));
  if (sum(lines) <= width) return { widths: stretch(lines, width), size };
  // Long names give way before a column of prose is squeezed to a word a line.
  const wanted = words.map((word, column) => Math.max(word, Math.min(lines[column]!, width / 4)));
  const least = capToFit(sum(wanted) <= width || !wordsFit(size) ? wanted : words, width);
  const wishes = lines.map((line, column) => Math.max(0, line - least[column]!));
  const spare = (width - sum(least)) / (sum(wishes) || 1);
  return { widths: least.map((each, column) => each + wishes[column]! * spare), size };
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function stretch(widths: number[], total: number): number[] {
  const scale = total / sum(widths);
  return widths.map((width) => width * scale);
}

/** Cuts the widest down to one width, such that all fit. */
function capToFit(widths: number[], total: number): number[] {
  let left = total;
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = left / (widths.length - index);
    if (width > share) return widths.map((each) => Math.min(each, share));
    left -= width;
  }
  return widths;
}

function columnNeeds({ columns, head, body, foot }: Table): Need[] {
  const needs = columns.map(() => ({ word: 1, line: 1 }));
  for (const { cell, column } of [head, body, foot].flatMap(placeCells).flat()) {
    const { word, line } = blocksNeed(cell.children);
    const share = (cell.header ? 1.08 : 1) / cell.colSpan;
    for (const need of needs.slice(column, column + cell.colSpan)) {
      need.word = Math.max(need.word, word * share);
      need.line = Math.max(need.line, line * share);
    }
  }
  return needs;
}

function blocksNeed(blocks: Block[], extra: number = 0): Need {
  const most = { word: 0, line: 0 };
  for (const { word, line } of blocks.map(blockNeed)) {
    most.word = Math.max(most.word, word + extra);
    most.line = Math.max(most.line, line + extra);
  }
  return most;
}

function blockNeed(block: Block): Need {
  switch (block.type) {
    case 'paragraph':
    case 'heading':
      return inlinesNeed(block.children, 'body');
    case 'listing': {
      const { word, line } = inlinesNeed(block.children, 'mono');
      return { word: word + LISTING_PADDING / 4, line: line + LISTING_PADDING / 4 };
    }
    case 'list':
    case 'definitions':
      return blocksNeed(
        block.items.flatMap((item) => item.children),
        INDENT / 8,
      );
    case 'box':
      return blocksNeed(block.children, INDENT / 8);
    case 'table': {
      const needs = columnNeeds(block);
      return {
        word: sum(needs.map(({ word }) => word + 1)),
        line: sum(needs.map(({ line }) => line + 1)),
      };
    }
    case 'index':
      return { word: 0, line: 0 };
  }
}

function inlinesNeed(nodes: Inline[], outerFont: FontRole): Need {
  const most = { word: 0, line: 0 };
  let word = 0;
  let line = 0;
  const advance = (width: number, breaks: boolean): void => {
    word = breaks ? 0 : word + width;
    line += width;
    most.word = Math.max(most.word, word, breaks ? 2 * width : 0);
    most.line = Math.max(most.line, line);
  };
  const visit = (node: Inline, font: FontRole): void => {
    if (typeof node === 'string') {
      for (const character of node) {
        const width = characterWidth(character, font) * (font === 'mono' ? CODE_SCALE : 1);
        if (character === '\n') word = line = 0;
        else advance(width, character === ' ' || isWide(character));
      }
    } else if (node.type === 'break') word = line = 0;
    else if (node.type === 'image') advance(IMAGE_EMS, false);
    else if (node.type === 'footnote' || node.type === 'callout') advance(1, false);
    else if ('children' in node) {
      const inner = node.type === 'styled' && isMonoStyle(node.style) ? 'mono' : font;
      for (const child of node.children) visit(child, inner);
    }
  };
  for (const node of nodes) visit(node, outerFont);
  return most;
}
