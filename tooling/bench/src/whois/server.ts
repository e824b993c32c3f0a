import { createServer, type AddressInfo } from 'node:net';

// About 3 kB in 60 lines, two thirds of it legal text, as a reply for a .com name is.
const NOTICE = Array.from(
  { length: 9 },
  (
    _,
    clause,
  ) => `Clause ${clause + 1} of the terms of use: this data is for information purposes only, and the
registry does not guarantee that it is complete. You agree not to send high-volume
queries, and access may be limited or denied if the allowed rate is exceeded.
`,
).join('\n');

function reply(name: string): string {
  const number = Number(/\d+/.exec(name)?.[0]);
  const date = (years: number): string =>
    new Date(1e12 + number * 3e6 + years * 3e10).toISOString().replace('.000', '');
  const footer = `>>> Last update of whois database: ${date(24)} <<<\n\n${NOTICE}`;
  if (number % 2 === 0) return `No match for "${name.toUpperCase()}".\n${footer}`;
  return `   Domain Name: ${name.toUpperCase()}
   Registry Domain ID: ${number}_DOMAIN
   Registrar URL: http://www.registrar.example
   Updated Date: ${date(10)}
   Creation Date: ${date(0)}
   Registry Expiry Date: ${date(30)}
   Registrar: Registrar ${number % 97}, Inc.
   Registrar IANA ID: ${number % 97}
   Registrar Abuse Contact Email: abuse@registrar.example
   Registrar Abuse Contact Phone: +1.5550100
   Domain Status: clientDeleteProhibited https://status.example/epp#clientDeleteProhibited
   Domain Status: clientTransferProhibited https://status.example/epp#clientTransferProhibited
   Name Server: NS1.${name.toUpperCase()}
   Name Server: NS2.${name.toUpperCase()}
   DNSSEC: unsigned
${footer}`;
}

const server = createServer((socket) => {
  socket.on('error', () => {});
  socket.once('data', (line) => socket.end(reply(String(line).trim()).replaceAll('\n', '\r\n')));
});
server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port));
process.on('disconnect', () => process.exit());
