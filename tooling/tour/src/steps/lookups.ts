import { createServer } from 'node:net';
import { Whois } from '@zf/whois';
import { whileListening } from '../loopback';
import { say } from '../tour';

const REPLIES: Record<string, string> = {
  'example.com':
    'Domain Name: EXAMPLE.COM\nCreation Date: 2001-02-03T04:05:06Z\nName Server: NS.EXAMPLE.COM',
  'example.net': 'No match for "EXAMPLE.NET".',
  'example.org': 'Query rate limit exceeded.\nNo entries found.',
};

export async function lookUpNames(): Promise<void> {
  const server = createServer((socket) => {
    socket.once('data', (query) => socket.end(`${REPLIES[String(query).trim()]}\n`));
  });

  await whileListening(server, async (address) => {
    say(`Asking a loopback WHOIS server on ${address}. Its replies are made up for this tour.`);
    const config = { replace: true, zones: { '*': { whois: address } } };
    const whois = new Whois({ config, serverRate: 100, retries: 0 });
    for (const result of await whois.query([
      'https://www.example.com/tea',
      'example.net',
      'example.org',
    ])) {
      say(`${result.query} is ${result.status}, going by: ${result.evidence}`);
    }
  });
}
