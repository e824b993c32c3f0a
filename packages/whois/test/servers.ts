import http from 'node:http';
import net from 'node:net';
import { afterEach } from '@jest/globals';
import { Whois } from '../src';

const closers = [];
afterEach(() => Promise.all(closers.splice(0).map((close) => close())));

async function listen(server) {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('error', () => {});
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    sockets.forEach((socket) => socket.destroy());
    return new Promise((resolve) => server.close(resolve));
  };
  closers.push(close);
  const { port } = server.address();
  return { port, address: `127.0.0.1:${port}`, sockets, close };
}

/** A WHOIS server. `reply` is text, or a function that returns it or takes over the socket. */
export async function whoisServer(reply) {
  const queries: string[] = [];
  const times: number[] = [];
  const server = net.createServer((socket) =>
    socket.once('data', async (data) => {
      queries.push(String(data));
      times.push(performance.now());
      const text =
        typeof reply === 'function'
          ? await reply(String(data).trim(), socket, queries.length)
          : reply;
      if (typeof text === 'string' || ArrayBuffer.isView(text)) socket.end(text as string);
    }),
  );
  return { ...(await listen(server)), queries, times };
}

/** An HTTP server. `reply` returns `[status, body, headers]`, or takes over the response. */
export async function httpServer(reply) {
  const paths: string[] = [];
  const times: number[] = [];
  const server = http.createServer(async (request, response) => {
    paths.push(request.url);
    times.push(performance.now());
    const answer = await reply(request.url, response, paths.length);
    if (!Array.isArray(answer)) return;
    const [status, body = '', headers] = answer;
    response.writeHead(status, { 'content-type': 'application/rdap+json', ...headers });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  const listening = await listen(server);
  return { ...listening, url: `http://${listening.address}/`, paths, times };
}

/** An address at which nothing listens. */
export async function deadAddress() {
  const { address, close } = await whoisServer('');
  await close();
  return address;
}

export const UNHURRIED = { rate: Infinity, serverRate: Infinity, retryDelay: 1 };

/** A client that knows only `zone`, for every name. */
export function client(zone, options = {}, config = {}) {
  return new Whois({
    config: { replace: true, zones: { '*': zone }, ...config },
    ...UNHURRIED,
    ...options,
  });
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}
