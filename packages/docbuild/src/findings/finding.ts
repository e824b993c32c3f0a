import type { Place, Problem } from '../errors/problem';

/** Something that `check` or `lint` found: a file, a line, a rule and a message. */
export type Finding = Problem;

export function findingAt({ file, line, column }: Place, rule: string, message: string): Finding {
  return { file, line, column, rule, message };
}

/** By file and then position, without repeats. */
export function sortFindings<Kind extends Finding>(findings: Iterable<Kind>): Kind[] {
  return [...findings]
    .sort(compareFindings)
    .filter((finding, i, all) => i === 0 || compareFindings(all[i - 1]!, finding) !== 0);
}

function compareFindings(a: Finding, b: Finding): number {
  return (
    compareText(a.file, b.file) ||
    a.line - b.line ||
    (a.column ?? 0) - (b.column ?? 0) ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}

// By code unit, so that the order is the same in every locale.
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
