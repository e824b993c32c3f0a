import dgram from 'node:dgram';
import dns from 'node:dns';
import net from 'node:net';
import { afterAll, afterEach } from '@jest/globals';
import fc from 'fast-check';
import { guardNetwork } from './loopback-guard.js';

fc.configureGlobal({ seed: Number(process.env.ZF_SEED ?? 20090302) });

const guard = guardNetwork({ tcp: net.Socket.prototype, udp: dgram.Socket.prototype, dns });

// Code under test may catch the refusal, so the attempt itself fails the test.
afterEach(guard.assertNoAttempts);
afterAll(() => {
  guard.restore();
  guard.assertNoAttempts();
});
