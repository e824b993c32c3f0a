import { once } from 'node:events';
import {
  Agent,
  createServer,
  request,
  type IncomingMessage,
  type RequestListener,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

/** Serves a listener on loopback. `get` sends its path exactly as given. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const agent = new Agent({ keepAlive: true, maxSockets: 100 });
  return {
    async get(path: string, headers: Record<string, string> = {}) {
      const sent = request({ host: '127.0.0.1', port, path, headers, agent }).end();
      const [response] = (await once(sent, 'response')) as [IncomingMessage];
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    },
    async close() {
      agent.destroy();
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** Puts a fetch-style handler behind `node:http`, as such runtimes do. */
export function fromFetch(handler: (request: Request) => Promise<Response>): RequestListener {
  return async (incoming, outgoing) => {
    const url = `http://${incoming.headers.host}${incoming.url}`;
    const headers = incoming.headers as Record<string, string>;
    const response = await handler(new Request(url, { headers })).catch(
      () => new Response('failed', { status: 500 }),
    );
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    Readable.from(response.body ?? []).pipe(outgoing);
  };
}
