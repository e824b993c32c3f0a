import { decodeText } from '@zf/core';
import type { DateOrder } from './dates';
import { collectEntries } from './entries';
import { readFields } from './fields';
import { splitLines } from './lines';
import { ownLines } from './own-lines';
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
  // ISO-2022-JP is made of ASCII bytes, so it would pass for UTF-8.
  const isJis = bytes.includes(0x1b) && /\x1b\$[@B]/.test(Buffer.from(bytes).toString('latin1'));
  try {
    const encoding = isJis ? 'iso-2022-jp' : undefined;
    return decodeText(bytes, { encoding, fallback: charset, newlines: 'keep' }).text;
  } catch {
    return decodeText(bytes, { encoding: 'windows-1252', newlines: 'keep' }).text;
  }
}

/** `query` is the name as it was sent, in lower case. */
export function readReply(text: string, dialect: Dialect, query?: string): WhoisRecord {
  const { matchers, dateOrder } = dialect;
  const lines = splitLines(text);
  const own = ownLines(lines, query);
  const entries = collectEntries(own);
  const fields = readFields(entries, text, dateOrder);
  const verdict = judgeRecord(entries, fields, matchers);
  if (verdict) return { ...verdict, ...fields };
  // A refusal counts wherever it stands, but another record's status does not.
  const relevant = own === lines ? lines : lines.filter((line) => line.field !== 'status');
  const statements = readStatements(relevant, matchers, query);
  return { ...judgeStatements(statements, entries, matchers), ...fields };
}
