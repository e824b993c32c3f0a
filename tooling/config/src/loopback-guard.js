import { BlockList, isIP } from 'node:net';

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

/**
 * @param {string} host
 * @returns {boolean}
 */
function isLoopback(host) {
  const family = isIP(host);
  if (family === 0) return host.toLowerCase() === 'localhost';
  return loopback.check(host, family === 6 ? 'ipv6' : 'ipv4');
}

/**
 * Wraps the ways in which Node reaches a host, so that each throws before anything leaves loopback.
 *
 * @param {{ tcp: object, udp: object, dns: { promises: object } }} network
 * @returns {{ assertNoAttempts(): void, restore(): void }}
 */
export function guardNetwork({ tcp, udp, dns }) {
  /** @type {string[]} */
  const attempts = [];
  /** @type {(() => void)[]} */
  const undo = [];

  /** @param {unknown} host */
  function check(host) {
    if (typeof host !== 'string' || host === '' || isLoopback(host)) return;
    attempts.push(host);
    throw new Error(`Tests may reach loopback only, not ${host}`);
  }

  /**
   * @param {object} owner
   * @param {string} method
   * @param {(args: unknown[], self: unknown) => void} inspect
   */
  function before(owner, method, inspect) {
    const original = Reflect.get(owner, method);
    undo.push(() => Reflect.set(owner, method, original));
    /** @type {(this: unknown, ...args: unknown[]) => unknown} */
    const guarded = function (...args) {
      inspect(args, this);
      return original.apply(this, args);
    };
    Reflect.set(owner, method, guarded);
  }

  before(tcp, 'connect', (args, self) => {
    // `net.connect` passes its arguments on as one array.
    const [first, second] = Array.isArray(args[0]) ? args[0] : args;
    if (typeof first !== 'object') return check(second);
    if (first.path) return;
    if (!first.lookup || isIP(first.host)) return check(first.host);
    // A test's own resolver may map any name to loopback, so its answer is what counts.
    const socket = /** @type {import('node:net').Socket} */ (self);
    socket.on('lookup', (_error, address) => {
      try {
        check(address);
      } catch (error) {
        socket.destroy(/** @type {Error} */ (error));
      }
    });
  });
  before(udp, 'connect', (args) => check(args[1]));
  before(udp, 'send', (args) => check(args.slice(1).find((arg) => typeof arg === 'string')));
  for (const resolver of [dns, dns.promises]) {
    // Looking up an address sends nothing, and binding a socket does it.
    before(resolver, 'lookup', ([host]) => isIP(String(host)) || check(host));
  }

  return {
    assertNoAttempts() {
      const hosts = attempts.splice(0);
      if (hosts.length > 0) throw new Error(`This test tried to reach ${hosts.join(', ')}`);
    },
    restore: () => undo.forEach((step) => step()),
  };
}
