import { withoutUndefined } from '../support/without-undefined';
import { mailboxOf, singleLine } from '../options/address';
import type { Mailbox } from '../options/email-types';
import { loadAttachment, singleLines } from './attachments';
import type { EmailSettings } from './types';

/** A mail as nodemailer's `sendMail` takes it. */
export type Message = Record<string, unknown> & Record<'to' | 'cc' | 'bcc', Mailbox[]>;

export function recipientsOf({ to = [], cc = [], bcc = [] }: EmailSettings): string[] {
  return [...new Set([...to, ...cc, ...bcc].map((each) => mailboxOf(each).address))];
}

/** Reads the attachments too, so that a missing one fails before any connection is made. */
export async function composeMessage(
  settings: EmailSettings,
  signal: AbortSignal | undefined,
): Promise<Message> {
  const { from, replyTo, returnPath, to = [], cc = [], bcc = [], subject, text, html } = settings;
  const attachments = (settings.attachments ?? []).map((each) => loadAttachment(each, signal));
  const optional = {
    from: from && mailboxOf(from),
    replyTo: replyTo && mailboxOf(replyTo),
    envelope: returnPath && { from: mailboxOf(returnPath).address, to: recipientsOf(settings) },
    subject: subject && singleLine(subject),
    text,
    html,
    signal,
  };
  return {
    // A key that is there but undefined would hide a transporter's own default for it.
    ...withoutUndefined(optional),
    to: to.map(mailboxOf),
    cc: cc.map(mailboxOf),
    bcc: bcc.map(mailboxOf),
    headers: singleLines(settings.headers ?? {}),
    attachments: await Promise.all(attachments),
  };
}
