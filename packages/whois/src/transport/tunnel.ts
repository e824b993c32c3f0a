import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import type { Destination } from '../lookup/transport';
import type { Proxy } from './proxy-settings';

/** Turns a connection to a proxy into one to `destination`. */
export async function openTunnel(
  socket: Socket,
  proxy: Proxy,
  destination: Destination,
): Promise<Socket> {
  // Between the handshake and the request, the socket would have no listener for an error.
  socket.on('error', () => {});
  if (socket.connecting) await once(socket, 'connect');
  return proxy.scheme === 'socks5'
    ? socksTunnel(socket, proxy, destination)
    : httpTunnel(socket, proxy, destination);
}

async function httpTunnel(
  socket: Socket,
  proxy: Proxy,
  { host, port }: Destination,
): Promise<Socket> {
  const { username, password } = proxy;
  const authority = `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
  const credentials = Buffer.from(`${username}:${password}`).toString('base64');
  const connection =
    proxy.scheme === 'https'
      ? tls.connect({
          socket,
          host: proxy.host,
          servername: isIP(proxy.host) ? undefined : proxy.host,
        })
      : socket;
  const connect = request({
    method: 'CONNECT',
    path: authority,
    headers: {
      host: authority,
      ...((username || password) && { 'proxy-authorization': `Basic ${credentials}` }),
    },
    createConnection: () => connection,
  }).end();
  const [response, tunnel, head] = (await once(connect, 'connect')) as [
    IncomingMessage,
    Socket,
    Buffer,
  ];
  const status = response.statusCode ?? 0;
  if (status >= 200 && status < 300) {
    if (head.length > 0) tunnel.unshift(head);
    return tunnel;
  }
  tunnel.destroy();
  const advice = status === 407 ? '; put the user and password in its URL' : '';
  throw Object.assign(new Error(`HTTP ${status} for CONNECT ${authority}${advice}`), {
    code: status < 500 ? 'PROXY_REFUSED' : 'PROXY_FAILED',
    status,
  });
}

async function socksTunnel(
  socket: Socket,
  proxy: Proxy,
  { host, port }: Destination,
): Promise<Socket> {
  const { SocksClient } = await import('socks');
  const { username: userId, password } = proxy;
  try {
    const tunnel = await SocksClient.createConnection({
      command: 'connect',
      destination: { host, port },
      proxy: { type: 5, host: proxy.host, port: proxy.port, ...(userId && { userId, password }) },
      existing_socket: socket,
    });
    return tunnel.socket;
  } catch (error) {
    // The library's error carries its options, and with them the password.
    Reflect.deleteProperty(Object(error), 'options');
    throw error;
  }
}
