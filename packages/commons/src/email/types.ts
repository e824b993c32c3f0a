/** One mailbox: `ann@example.org`, `Ann <ann@example.org>`, or its two parts. */
export type EmailAddress = string | Mailbox;

export interface Mailbox {
  name?: string;
  address: string;
}

export type EmailAttachment = {
  /** Defaults to the last part of `path`. */
  filename?: string;
  /** Defaults to what the file name implies. */
  contentType?: string;
  /** Lets the HTML part show it, as `<img src="cid:...">`. */
  cid?: string;
} & ({ path: string | URL; content?: never } | { content: string | Uint8Array; path?: never });

/**
 * How mail is sent: an `smtp://` or `smtps://` URL, nodemailer's SMTP options, a sendmail program,
 * or anything with nodemailer's `sendMail`.
 */
export type EmailTransport = string | SmtpOptions | SendmailOptions | MailSender;

export interface SmtpOptions {
  host?: string;
  port?: number;
  secure?: boolean;
  auth?: object;
  [option: string]: unknown;
}

export interface SendmailOptions {
  sendmail: true;
  /** Defaults to `sendmail`, on the PATH. */
  path?: string;
  /** In place of `-f <sender>`. */
  args?: string[];
}

export interface MailSender {
  sendMail(message: object): unknown;
}

/** One part of a mail, for a view to render. */
export interface EmailTemplate {
  part: 'subject' | 'text' | 'html';
  file: string;
  /** The file's text. */
  source: string;
  params: Readonly<Record<string, unknown>>;
  locale: string | null;
}

/** An `Eta` instance, whose configuration is used, or a function, which must escape by itself. */
export type EmailView =
  { config: object } | ((template: EmailTemplate) => string | Promise<string>);

export interface RejectedRecipient {
  address: string;
  /** What the server answered. */
  response: string;
}

export interface EmailResult {
  messageId: string;
  accepted: string[];
  rejected: RejectedRecipient[];
  /** The server's last answer. */
  response: string;
}

/** The methods that `inMail` calls, with their arguments. */
export type MailCall =
  | [method: 'setSubject' | 'setBodyText' | 'setBodyHtml', text: string]
  | [
      method: 'setFrom' | 'setReplyTo' | 'addTo' | 'addCc' | 'addBcc',
      address: EmailAddress,
      name?: string,
    ]
  | [method: 'setReturnPath', address: string]
  | [method: 'addHeader', name: string, value: string]
  | [method: 'addAttachment', attachment: EmailAttachment];

export interface EmailSettings {
  template?: string;
  params?: Record<string, unknown>;
  locale?: string | Intl.Locale;
  folder?: string;
  view?: EmailView;
  transport?: EmailTransport;
  failOnRejected?: boolean;
  from?: EmailAddress;
  replyTo?: EmailAddress;
  returnPath?: string;
  to?: EmailAddress[];
  cc?: EmailAddress[];
  bcc?: EmailAddress[];
  subject?: string;
  text?: string;
  html?: string;
  headers?: Record<string, string>;
  attachments?: EmailAttachment[];
}
