import { promises as fs } from 'node:fs';
import path from 'node:path';
import { toPath } from '../io/paths';
import { withoutUndefined } from '../operation/without-undefined';
import { mailboxOf, singleLine } from './address';
import type { EmailAttachment, EmailSettings, Mailbox } from './types';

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
  const headers = Object.entries(settings.headers ?? {});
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
    headers: Object.fromEntries(headers.map(([name, value]) => [name, singleLine(value)])),
    attachments: await Promise.all(attachments),
  };
}

// nodemailer is given bytes alone, as it would fetch a `path` that looks like a URL.
async function loadAttachment(
  attachment: EmailAttachment,
  signal: AbortSignal | undefined,
): Promise<object> {
  const file = attachment.path === undefined ? undefined : toPath(attachment.path);
  const { filename = file && path.basename(file), contentType, cid, content } = attachment;
  return {
    filename: filename && singleLine(filename),
    contentType: contentType && singleLine(contentType),
    cid: cid && singleLine(cid),
    content: file === undefined ? Buffer.from(content!) : await fs.readFile(file, { signal }),
  };
}
