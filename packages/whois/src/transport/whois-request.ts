import type { Cancellation } from '../schedule/cancellation';
import { openSocket, type Destination } from './connect';
import { connectionFailed, exchange, type ExchangeOptions } from './exchange';

/** Sends one line and reads until the server closes, as RFC 3912 has it. */
export async function requestWhois(
  destination: Destination,
  line: string,
  options: ExchangeOptions,
  cancellation: Cancellation,
): Promise<Buffer> {
  const reply = await exchange(destination.name, options, cancellation, async (request) => {
    const socket = await openSocket(destination, options, request.isOpen);
    request.read(socket);
    request.own(socket);
    // The server has finished, so a graceful shutdown would only cost time.
    socket.on('end', () => socket.destroy());
    // Not `end`: some servers drop a client that has closed its half.
    socket.write(`${line}\r\n`);
  });
  if (reply.length === 0) throw connectionFailed(destination.name, 'closed without a reply');
  return reply;
}
