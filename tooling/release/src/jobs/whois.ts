import { exec } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { Whois, WhoisConfig } from '@zf/whois';

export async function job(): Promise<unknown> {
  const server = createServer((socket) =>
    socket.once('data', () => socket.end('No match for "EXAMPLE.COM".\r\n')),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const whois = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const config = new WhoisConfig({ replace: true, zones: { '*': { whois } } });
  writeFileSync('whois.xml', config.toXml());
  try {
    const { stdout } = await promisify(exec)('zf-whois --config whois.xml --raw example.com');
    return [await new Whois(config).isAvailable('example.com'), stdout.includes('No match')];
  } finally {
    server.close();
  }
}
