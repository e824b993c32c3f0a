import type { EmailAddress } from '../options/email-types';
import type { EmailAttachment, EmailSettings, MailCall } from './types';

type Method = (settings: EmailSettings, ...args: never[]) => EmailSettings;

/** For each method of `inMail`, the settings that it changes. */
export const MAIL_METHODS: Record<MailCall[0], Method> = {
  setSubject: (_, subject: string) => ({ subject }),
  setBodyText: (_, text: string) => ({ text }),
  setBodyHtml: (_, html: string) => ({ html }),
  setFrom: (_, address: EmailAddress, name?: string) => ({ from: named(address, name) }),
  setReplyTo: (_, address: EmailAddress, name?: string) => ({ replyTo: named(address, name) }),
  setReturnPath: (_, returnPath: string) => ({ returnPath }),
  addTo: addRecipient('to'),
  addCc: addRecipient('cc'),
  addBcc: addRecipient('bcc'),
  addHeader: (_, name: string, value: string) => ({ headers: { [name]: value } }),
  addAttachment: ({ attachments = [] }, attachment: EmailAttachment) => ({
    attachments: [...attachments, attachment],
  }),
};

function addRecipient(field: 'to' | 'cc' | 'bcc'): Method {
  return (settings, address: EmailAddress, name?: string) => ({
    [field]: [...(settings[field] ?? []), named(address, name)],
  });
}

function named(address: EmailAddress, name: string | undefined): EmailAddress {
  if (name === undefined) return address;
  return typeof address === 'string' ? { address, name } : { ...address, name };
}
