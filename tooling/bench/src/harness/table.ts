/** Prints a Markdown table, ready for a package's docs. */
export function printTable(title: string, head: string[], rows: (string | number)[][]): void {
  const cells = [head, ...rows].map((row) => row.map(String));
  const widths = head.map((_, column) =>
    Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)),
  );
  cells.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  console.log(`\n${title}\n`);
  for (const row of cells) {
    console.log(
      `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`,
    );
  }
}

export function ms(value: number): string {
  return `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)} ms`;
}

export function ratio(value: number, reference: number): string {
  const times = value / reference;
  return `${times.toFixed(times < 10 ? 2 : 0)}x`;
}

/** A target, and whether this run met it. */
export function verdict(target: string, isMet: boolean): string {
  return `${target}: ${isMet ? 'met' : 'MISSED'}`;
}
