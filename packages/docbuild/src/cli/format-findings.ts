import { escapeTerminal } from '@zf/core';
import { displayPath, type Diagnostic } from '../support/errors/diagnostic';
import { relativeName } from '../support/paths';

/** One line for each finding, in the form that editors and terminals turn into a link. */
export function formatForPeople(findings: readonly Diagnostic[], useColor: boolean): string {
  const dim = (text: string): string => (useColor ? `\x1b[2m${text}\x1b[22m` : text);
  const bold = (text: string): string => (useColor ? `\x1b[1m${text}\x1b[22m` : text);
  const nameOf = remembering((file) => oneLine(displayPath(file)));
  return findings
    .map(({ file, line, column, rule, message }) => {
      const place = `${nameOf(file)}:${line}${column ? `:${column}` : ''}:`;
      return `${bold(place)} ${oneLine(message)} ${dim(`[${rule}]`)}\n`;
    })
    .join('');
}

/** Workflow commands, which GitHub shows on the lines of a pull request. */
export function formatForGitHub(findings: readonly Diagnostic[], repository: string): string {
  const nameOf = remembering((file) => escapeProperty(relativeName(repository, file)));
  return findings
    .map(({ file, line, column, rule, message }) => {
      const place = `file=${nameOf(file)},line=${line}${column ? `,col=${column}` : ''}`;
      return `::error ${place},title=${escapeProperty(rule)}::${escapeData(message)}\n`;
    })
    .join('');
}

function oneLine(text: string): string {
  return escapeTerminal(text.replace(/\r?\n/g, ' '));
}

function escapeData(text: string): string {
  return escapeTerminal(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

// Thousands of findings share a few hundred files, and making a path relative is slow.
function remembering(compute: (file: string) => string): (file: string) => string {
  const known = new Map<string, string>();
  return (file) => known.get(file) ?? known.set(file, compute(file)).get(file)!;
}
