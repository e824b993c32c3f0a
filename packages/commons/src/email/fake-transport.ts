import type { Internals } from '../operation/context';
import type { Mailbox, MailSender } from '../options/email-types';
import type { Message } from './message';
import type { EmailReply, ReceivedEmail } from './types';

/** A transport that sends nothing. Without `remote`, as in a dry run, it accepts every recipient. */
export function fakeTransport(remote: Internals['remote']): MailSender {
  return {
    async sendMail(message: Message) {
      const accept = (): Promise<EmailReply> => Promise.resolve({});
      const { rejected = [] } = await (remote?.exchange(receivedOf(message), accept) ?? accept());
      const refused = new Set(rejected.map((address) => address.toLowerCase()));
      const recipients = addressesOf([...message.to, ...message.cc, ...message.bcc]);
      const addresses = [...new Set(recipients)].filter((address) =>
        refused.has(address.toLowerCase()),
      );
      return {
        rejected: addresses,
        rejectedErrors: addresses.map((recipient) => ({ recipient, response: '550 Rejected' })),
        response: '250 OK',
      };
    },
  };
}

function receivedOf({
  from,
  to,
  cc,
  bcc,
  subject,
  text,
  html,
  headers,
  attachments,
}: Message): ReceivedEmail {
  const addresses = {
    from: (from as Mailbox | undefined)?.address,
    to: addressesOf(to),
    cc: addressesOf(cc),
    bcc: addressesOf(bcc),
  };
  return { ...addresses, subject, text, html, headers, attachments } as ReceivedEmail;
}

function addressesOf(mailboxes: Mailbox[]): string[] {
  return mailboxes.map(({ address }) => address);
}
