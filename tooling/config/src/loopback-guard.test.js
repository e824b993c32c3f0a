import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import net from 'node:net';
import { jest } from '@jest/globals';
import { guardNetwork } from './loopback-guard.js';

// The guard wraps stand-ins here, so nothing could be sent even if it failed.
function guarded() {
  const sent = jest.fn();
  const network = {
    tcp: Object.assign(new EventEmitter(), { connect: sent, destroy: jest.fn() }),
    udp: { connect: sent, send: sent },
    dns: { lookup: sent, promises: { lookup: sent } },
  };
  return { ...network, sent, guard: guardNetwork(network) };
}

const ways = [
  ({ tcp }, host) => tcp.connect(80, host),
  ({ tcp }, host) => tcp.connect([{ port: 80, host }, null]),
  ({ udp }, host) => udp.connect(53, host),
  ({ udp }, host) => udp.send('text', 53, host),
];

test.each(['192.0.2.1', '2001:db8::1', 'host.invalid', '127.0.0.1.invalid'])(
  '%s is refused, and fails the test even if the refusal is caught',
  (host) => {
    for (const reach of ways) {
      const network = guarded();
      expect(() => reach(network, host)).toThrow('loopback only');
      expect(network.sent).not.toHaveBeenCalled();
      expect(network.guard.assertNoAttempts).toThrow(host);
    }
  },
);

test.each(['127.0.0.1', '127.8.9.1', '::1', 'localhost', undefined])('%s is allowed', (host) => {
  const network = guarded();
  for (const reach of ways) reach(network, host);
  expect(network.sent).toHaveBeenCalledTimes(ways.length);
});

test("names are not resolved, and a test's own resolver is held to loopback", () => {
  const { tcp, dns, guard } = guarded();
  expect(() => dns.promises.lookup('host.invalid')).toThrow('loopback only');
  tcp.connect({ host: 'mapped.invalid', port: 80, lookup() {} });
  tcp.emit('lookup', null, '127.0.0.1');
  expect(tcp.destroy).not.toHaveBeenCalled();
  tcp.emit('lookup', null, '192.0.2.1');
  expect(tcp.destroy).toHaveBeenCalled();
  expect(guard.assertNoAttempts).toThrow('host.invalid, 192.0.2.1');
});

test('the preset installs the guard where fetch passes through it', async () => {
  expect(net.Socket.prototype.connect.name).toBe('guarded');
  const connect = jest.spyOn(net.Socket.prototype, 'connect');
  const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await fetch(`http://127.0.0.1:${server.address().port}/`);
  server.close().closeAllConnections();
  expect(connect).toHaveBeenCalled();
  connect.mockRestore();
});
