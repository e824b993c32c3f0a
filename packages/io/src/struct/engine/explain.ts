import { escapeTerminal } from '@zf/core';
import { describeValue } from '@zf/core/check';
import { formatPath, hexOf } from './errors';
import type { TraceRow } from './session';

const BYTES_PER_LINE = 8;
const LINES_PER_FIELD = 4;
const MAX_PATH_COLUMN = 40;

/** The rows in the order of their bytes, with the bytes that no field has read in between. */
export function formatDump(bytes: Uint8Array, trace: TraceRow[]): string[] {
  const rows = withGaps(trace, bytes.length * 8).map((row) => ({
    ...row,
    label: formatPath(row.path),
  }));
  const width = rows.reduce(
    (most, { label }) => Math.max(most, Math.min(label.length, MAX_PATH_COLUMN)),
    0,
  );
  return rows.flatMap(({ from, to, label, value }) => {
    const start = Math.floor(from / 8);
    const end = to === from ? start : Math.ceil(to / 8);
    const bits =
      from % 8 === 0 && to % 8 === 0 ? '' : ` (${to - from} of the bits, from bit ${from % 8})`;
    const [first = '', ...others] = hexLines(bytes, start, end);
    const note = escapeTerminal(`${label.padEnd(width)}  ${show(value)}${bits}`);
    return [`${first.padEnd(9 + BYTES_PER_LINE * 3)}  ${note}`.trimEnd(), ...others];
  });
}

function withGaps(trace: TraceRow[], size: number): TraceRow[] {
  const rows: TraceRow[] = [];
  let covered = 0;
  const addGap = (to: number): void => {
    const from = Math.ceil(covered / 8) * 8;
    if (to - from >= 8) rows.push({ path: ['(not read)'], from, to, value: undefined });
  };
  for (const row of trace.toSorted((a, b) => a.from - b.from)) {
    if (row.from === row.to && row.value === undefined) continue;
    addGap(row.from);
    rows.push(row);
    covered = Math.max(covered, row.to);
  }
  addGap(size);
  return rows;
}

function hexLines(bytes: Uint8Array, start: number, end: number): string[] {
  const lines: string[] = [];
  for (let at = start; at < end || at === start; at += BYTES_PER_LINE) {
    const offset = at.toString(16).padStart(8, '0');
    if (lines.length === LINES_PER_FIELD) return [...lines, `${offset}  and ${end - at} more`];
    lines.push(`${offset}  ${hexOf(bytes.subarray(at, Math.min(end, at + BYTES_PER_LINE)))}`);
  }
  return lines;
}

function show(value: unknown): string {
  if (value === undefined) return '';
  if (typeof value !== 'object' || value === null) return describeValue(value);
  if (ArrayBuffer.isView(value))
    return `${value.byteLength} byte${value.byteLength === 1 ? '' : 's'}`;
  if (Array.isArray(value)) return `${value.length} items`;
  const shown = Object.entries(value).filter(([, item]) => item !== false);
  return shown
    .map(([key, item]) => (item === true ? key : `${key}: ${describeValue(item)}`))
    .join(', ');
}
