import http from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import tls from 'node:tls';
import type { Cancellation } from '../schedule/cancellation';
import { openSocket, type Destination } from './connect';
import { exchange, type ExchangeOptions } from './exchange';

export interface HttpReply {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: Buffer;
}

/** An agent hands a request's options to `createConnection`, and with them its way to connect. */
type RequestOptions = http.RequestOptions & { open(): Promise<Socket> };

const HEADERS = { accept: 'application/rdap+json, application/json', 'user-agent': 'zf-whois' };
const KEEP_ALIVE = { keepAlive: true, timeout: 5000 };

/** GETs over connections that it keeps for reuse. Unlike `fetch`, it lets addresses be checked. */
export class HttpClient {
  readonly #plain = withOwnSockets(new http.Agent(KEEP_ALIVE));
  readonly #secure = withOwnSockets(new https.Agent(KEEP_ALIVE));

  async get(
    destination: Destination,
    url: URL,
    options: ExchangeOptions,
    cancellation: Cancellation,
  ): Promise<HttpReply> {
    const { name, host, port } = destination;
    const isSecure = url.protocol === 'https:';
    let response!: http.IncomingMessage;
    const body = await exchange(
      name,
      options,
      cancellation,
      async ({ isOpen, own, read, fail }) => {
        const open = async (): Promise<Socket> => {
          const socket = await openSocket(destination, options, isOpen);
          own(socket.on('error', fail));
          return isSecure
            ? tls.connect({ socket, host, servername: isIP(host) ? undefined : host })
            : socket;
        };
        const agent = isSecure ? this.#secure : this.#plain;
        const path = url.pathname + url.search;
        const target: RequestOptions = { host, port, path, headers: HEADERS, agent, open };
        const request = (isSecure ? https : http).get(target, (reply) => read((response = reply)));
        own(request.on('error', fail));
      },
    );
    return { status: response.statusCode!, headers: response.headers, body };
  }
}

function withOwnSockets(agent: http.Agent): http.Agent {
  return Object.assign(agent, {
    createConnection(options: RequestOptions, done: (error: unknown, socket?: Duplex) => void) {
      options.open().then((socket) => done(null, socket), done);
    },
  });
}
