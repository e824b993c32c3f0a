import { isAscii } from 'node:buffer';
import { decodeText } from '@zf/core';
import { CHARSETS } from '../charsets';
import type { DateOrder } from './dates';
import { collectEntries } from './entries';
import { readFields } from './fields';
import type { Line } from './lines';
import { ownLines } from './own-lines';
import { splitParagraphs } from './paragraphs';
import type { Matchers } from './patterns';
import type { WhoisRecord } from './record';
import { readStatements } from './statements';
import { judgeRecord, judgeStatements } from './verdict';

/** How one server writes. */
export interface Dialect {
  readonly matchers: Matchers;
  readonly charset?: string;
  readonly dateOrder?: DateOrder;
}

/** Decodes a reply as UTF-8, else in the server's charset, else as windows-1252, which never fails. */
export function decodeReply(bytes: Uint8Array, charset: string = 'windows-1252'): string {
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('latin1');
  // ISO-2022-JP and UTF-16 can be made of ASCII bytes too.
  const isJis = raw.includes('\x1b$B') || raw.includes('\x1b$@');
  if (!isJis && !raw.includes('\0') && isAscii(bytes)) return raw;
  try {
    const encoding = isJis ? 'iso-2022-jp' : undefined;
    return decodeText(bytes, { encoding, fallback: charset, charsets: CHARSETS, newlines: 'keep' })
      .text;
  } catch {
    return decodeText(bytes, { encoding: 'windows-1252', newlines: 'keep' }).text;
  }
}

/** `query` is the name as it was sent, in lower case. */
export function readReply(text: string, dialect: Dialect, query?: string): WhoisRecord {
  const { matchers, dateOrder } = dialect;
  const paragraphs = splitParagraphs(text);
  const lines: Line[] = [];
  for (const paragraph of paragraphs) for (const line of paragraph.lines) lines.push(line);
  const entries = collectEntries(ownLines(lines, query));
  const fields = readFields(entries, text, dateOrder);
  const verdict =
    judgeRecord(entries, fields, matchers) ??
    judgeStatements(readStatements(paragraphs, matchers, query), entries, matchers);
  return Object.assign(fields, verdict);
}
