import type { EmailAddress, Mailbox } from './types';

// Lists, comments and quoted local parts are left out: each lets one field name a second recipient.
// So is a leading dash, which sendmail would take for an option.
const ADDRESS =
  /^(?!-)[^\s\0-\x1f\x7f"(),:;<>@[\]\\]+@(?:[^\s\0-\x1f\x7f"(),:;<>@[\]\\]+|\[[\w.:]+\])$/;
const NAMED = /^(?:"([^"\r\n]*)" *|([^"<>@\r\n]*))<([^<>]*)>$/;

/** Null for anything but exactly one mailbox. */
export function parseMailbox(value: unknown): Required<Mailbox> | null {
  const { name = '', address } =
    typeof value === 'string' ? split(value.trim()) : ((value ?? {}) as Partial<Mailbox>);
  if (typeof name !== 'string' || typeof address !== 'string') return null;
  return ADDRESS.test(address) ? { name: singleLine(name), address } : null;
}

/** For a value that has been checked. */
export function mailboxOf(value: EmailAddress): Required<Mailbox> {
  return parseMailbox(value)!;
}

/** A header's text with no line break left to start another header. */
export function singleLine(text: string): string {
  return text.replace(/[\0-\x1f\x7f\x85\u2028\u2029]+/g, ' ').trim();
}

function split(text: string): Mailbox {
  const [, quoted, plain, address = text] = NAMED.exec(text) ?? [];
  return { name: quoted ?? plain, address };
}
