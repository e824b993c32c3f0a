import addressparser from 'nodemailer/lib/addressparser';
import type { EmailAddress, Mailbox } from './email-types';

// Quoted local parts are left out, as a transport that splits at commas would find a second
// recipient in one. So is a leading dash, which sendmail would take for an option.
const SAFE_ADDRESS =
  /^(?!-)[^\s\0-\x1f\x7f"(),:;<>@[\]\\]+@(?:[^\s\0-\x1f\x7f"(),:;<>@[\]\\]+|\[[\w.:]+\])$/;

/** Null for anything but exactly one mailbox. */
export function parseMailbox(value: unknown): Required<Mailbox> | null {
  const { name = '', address } =
    typeof value === 'string' ? parseText(value.trim()) : ((value ?? {}) as Partial<Mailbox>);
  if (typeof name !== 'string' || typeof address !== 'string') return null;
  return SAFE_ADDRESS.test(address) ? { name: singleLine(name), address } : null;
}

/** For a value that has been checked. */
export function mailboxOf(value: EmailAddress): Required<Mailbox> {
  return parseMailbox(value) as Required<Mailbox>;
}

/** A header's text with no line break left to start another header. */
export function singleLine(text: string): string {
  return text.replace(/[\0-\x1f\x7f\x85\u2028\u2029]+/g, ' ').trim();
}

function parseText(text: string): Partial<Mailbox> {
  if (SAFE_ADDRESS.test(text)) return { address: text };
  // The parser is lenient. It would turn a second address into part of the name.
  const unquoted = text.replace(/"(?:[^"\\]|\\.)*"/g, '');
  if (/[\r\n]/.test(text) || unquoted.split('@').length !== 2) return {};
  // People leave `Roe, Bob` and `Shop (EU)` unquoted, which the parser would cut short.
  const quoted = text.replace(
    /^([^"<>]+)(?=<[^<>]*>$)/,
    (name) => JSON.stringify(name.trim()) + ' ',
  );
  const [mailbox, ...others] = addressparser(quoted);
  const address = mailbox?.address ?? '';
  // It would also guess at `ann smith@example.org`.
  const isDelimited = text.includes(`<${address}>`) || text.startsWith(`${address} (`);
  return others.length === 0 && isDelimited ? { name: mailbox?.name, address } : {};
}
