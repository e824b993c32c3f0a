import { MAX_COLUMNS } from '../../model/grid';
import { diagnosticAt, type Diagnostic } from '../../support/errors/diagnostic';
import { childElements } from '../../xml/elements';
import type { XmlElement } from '../../xml/types';

/** Finds each row of a CALS table that takes more columns than `cols` gives it. */
export function checkTables(elements: readonly XmlElement[]): Diagnostic[] {
  return elements.flatMap((group) => {
    const { cols = '' } = group.attributes;
    if (!/^\s*\d+\s*$/.test(cols) || !/^(tgroup|entrytbl)$/.test(group.name)) return [];
    return childElements(group, 'thead', 'tbody', 'tfoot')
      .flatMap((part) => measureRows(part, group))
      .filter(({ width }) => width > Number(cols))
      .map(({ row, width }) =>
        diagnosticAt(
          row,
          'wide-row',
          `this row takes ${width} columns of a table with cols="${cols}"`,
        ),
      );
  });
}

/** A row's width counts its spans, and the cells that reach down into it. */
function measureRows(part: XmlElement, group: XmlElement): { row: XmlElement; width: number }[] {
  const columns = new Map([...namedColumns(group), ...namedColumns(part)]);
  const spans = new Map(
    childElements(group, 'spanspec').map(({ attributes }) => [attributes.spanname, attributes]),
  );
  /** For each column, the last row that a cell covers. */
  const coveredUntil: number[] = [];
  return childElements(part, 'row').map((row, index) => {
    let column = 0;
    for (const { attributes } of childElements(row, 'entry', 'entrytbl')) {
      const { namest, nameend, colname } = spans.get(attributes.spanname) ?? attributes;
      column = Math.max(column, columns.get(namest ?? colname ?? '') ?? 0);
      while ((coveredUntil[column] ?? -1) >= index) column++;
      const last = Math.max(column, columns.get(nameend ?? '') ?? 0);
      while (column <= last) coveredUntil[column++] = index + (Number(attributes.morerows) || 0);
    }
    return { row, width: coveredUntil.findLastIndex((until) => until >= index) + 1 };
  });
}

/** Each column's position, counted from 0, by its name. */
function namedColumns(holder: XmlElement): [string, number][] {
  let number = 0;
  return childElements(holder, 'colspec').flatMap(({ attributes: { colnum, colname } }) => {
    number = Math.min(Math.trunc(Number(colnum)) || number + 1, MAX_COLUMNS);
    return colname ? [[colname, number - 1]] : [];
  });
}
