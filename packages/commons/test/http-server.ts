import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterEach } from '@jest/globals';

const open: http.Server[] = [];
afterEach(() => {
  for (const server of open.splice(0)) server.close().closeAllConnections();
});

/** A loopback HTTP server that lasts for one test. `answer` also gets the request's number, from 1. */
export async function httpServer(
  answer: (response, request, count) => unknown = (res) => res.end(),
) {
  const requests: any[] = [];
  const server = http.createServer(async (request, response) => {
    const body = await buffer(request).catch(() => null);
    if (body === null) return;
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: body.toString() });
    answer(response, request, requests.length);
  });
  open.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as any).port}`, requests };
}
