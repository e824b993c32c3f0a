import { afterEach } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

const open: any[] = [];
afterEach(() =>
  Promise.all(open.splice(0).map((server) => new Promise((done) => server.close(done)))),
);

/** A loopback SMTP server that lasts for one test. It rejects every recipient named `nobody…`. */
export async function smtpServer(options = {}) {
  const mails: any[] = [];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 50,
    onRcptTo({ address }, _session, done) {
      done(address.startsWith('nobody') ? new Error('No such user') : undefined);
    },
    onData(stream, { envelope }: any, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        mails.push(Object.assign(mail, { recipients, sender: envelope.mailFrom.address }));
        done();
      }, done);
    },
    ...options,
  });
  // A client that is stopped drops its connection.
  server.on('error', () => {});
  open.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.server.address() as any;
  return { url: `smtp://127.0.0.1:${port}`, port, mails };
}
