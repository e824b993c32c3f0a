import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** Runs `use` while `server` listens on a free loopback port, given as `127.0.0.1:port`. */
export async function whileListening(
  server: Server,
  use: (address: string) => Promise<void>,
): Promise<void> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await use(`127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close();
  }
}
