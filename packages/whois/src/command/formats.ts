import { styleText } from 'node:util';
import { escapeTerminal } from '@zf/core';
import type { WhoisStatus } from '../parse/record';
import type { WhoisResult } from '../result';

/** A way to print results, one at a time as they come. */
export interface Format {
  readonly head: string;
  row(result: WhoisResult, index: number): string;
  readonly foot: string;
}

const COLOURS = {
  available: 'green',
  registered: 'reset',
  reserved: 'yellow',
  invalid: 'red',
  unknown: 'red',
} as const satisfies Record<WhoisStatus, string>;

const MAX_NAME_WIDTH = 40;

export function tableFormat(names: readonly string[], hasColour: boolean): Format {
  const longest = names.reduce((width, name) => Math.max(width, name.length), 'NAME'.length);
  const line = (
    name: string,
    status: string,
    created: string,
    expires: string,
    note: string,
  ): string =>
    [
      name.padEnd(Math.min(longest, MAX_NAME_WIDTH)),
      status,
      created.padEnd(10),
      expires.padEnd(10),
      note,
    ]
      .join('  ')
      .trimEnd() + '\n';
  return {
    head: line('NAME', 'STATUS    ', 'CREATED', 'EXPIRES', 'NOTE'),
    row({ input, query, status, created, expires, ...rest }) {
      const label = status.padEnd(10);
      return line(
        oneLine(query?.includes('xn--') ? input : (query ?? input)),
        hasColour ? styleText(COLOURS[status], label, { validateStream: false }) : label,
        created?.slice(0, 10) ?? '-',
        expires?.slice(0, 10) ?? '-',
        oneLine(noteOf({ status, ...rest })),
      );
    },
    foot: '',
  };
}

type Noted = Pick<
  WhoisResult,
  'status' | 'reason' | 'evidence' | 'registrar' | 'range' | 'networkName'
>;

function noteOf({ status, reason, evidence, registrar, range, networkName }: Noted): string {
  if (range) return `${networkName ?? ''} ${range.start} - ${range.end}`.trim();
  if (status === 'registered') return registrar ?? '';
  return [reason, evidence].filter(Boolean).join(': ');
}

export function rawFormat(names: readonly string[]): Format {
  return {
    head: '',
    row(result, index) {
      const source = result.getWhoisServer() ?? 'no server';
      const title = names.length > 1 ? `# ${oneLine(result.input)} (${source})\n` : '';
      const text = escapeTerminal(result.getResponse());
      return `${index > 0 ? '\n' : ''}${title}${text}${/(?:^|\n)$/.test(text) ? '' : '\n'}`;
    },
    foot: '',
  };
}

export const JSON_FORMAT: Format = {
  head: '[',
  // JSON leaves these controls as they are, and a terminal would obey them.
  row: (result, index) =>
    `${index > 0 ? ',' : ''}\n${JSON.stringify(result)}`.replace(
      /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
      (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  foot: '\n]\n',
};

const COLUMNS: Record<string, (result: WhoisResult) => string | null | undefined> = {
  input: (result) => result.input,
  query: (result) => result.query,
  status: (result) => result.status,
  reason: (result) => result.reason,
  created: (result) => result.created,
  updated: (result) => result.updated,
  expires: (result) => result.expires,
  registrar: (result) => result.registrar,
  nameservers: (result) => result.nameservers.join(' '),
  statusCodes: (result) => result.statusCodes.join(', '),
  rangeStart: (result) => result.range?.start,
  rangeEnd: (result) => result.range?.end,
  networkName: (result) => result.networkName,
  server: (result) => result.getWhoisServer(),
  evidence: (result) => result.evidence,
};

export const CSV_FORMAT: Format = {
  head: `${Object.keys(COLUMNS).join(',')}\r\n`,
  row: (result) =>
    `${Object.values(COLUMNS)
      .map((read) => csvCell(read(result) ?? ''))
      .join(',')}\r\n`,
  foot: '',
};

function csvCell(value: string): string {
  // A spreadsheet that splits at semicolons would start a cell there, quotes or not.
  const text = oneLine(value).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function oneLine(text: string): string {
  return escapeTerminal(text.replace(/[\t\r\n ]+/g, ' '));
}
