import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { fileURLToPath } from 'node:url';
import KeyvRedis from '@keyv/redis';
import { Whois } from '@zf/whois';
import { Redis } from 'ioredis';
import { Keyv } from 'keyv';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { findProgram } from '../support/programs';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';
import { listen } from './replay';

const POINTS = 4;
const folder = scratchFolder();
const arrivals = [];
const registry = net.createServer((socket) =>
  socket.once('data', () => {
    arrivals.push(performance.now());
    socket.end('Status: active\r\n');
  }),
);
let redis, args;

beforeAll(async () => {
  const probe = net.createServer();
  const port = await listen(probe);
  await new Promise((resolve) => probe.close(resolve));
  redis = spawn(findProgram('redis-server'), [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--dir',
    folder,
  ]);
  await new Promise((resolve, reject) => {
    redis.stdout.on('data', (text) => /ready to accept/i.test(text) && resolve(null));
    redis.on('exit', () => reject(new Error('redis-server did not start')));
  });
  args = [`redis://127.0.0.1:${port}`, `127.0.0.1:${await listen(registry)}`, `${POINTS}`];
});

afterAll(() => {
  redis?.kill('SIGKILL');
  registry.close();
});

const messageOf = (worker) =>
  Promise.race([
    once(worker, 'message').then(([message]) => message),
    once(worker, 'close').then(([code]) =>
      Promise.reject(new Error(`a worker exited with ${code}`)),
    ),
  ]);

/** Runs a process for each list, all at the same moment. */
async function together(...lists) {
  const script = fileURLToPath(new URL('redis-worker.js', import.meta.url));
  const workers = lists.map((names) => fork(script, [...args, ...names], { execArgv: [] }));
  await Promise.all(workers.map(messageOf));
  const start = performance.now();
  workers.forEach((worker) => worker.send('go'));
  return { start, results: (await Promise.all(workers.map(messageOf))).flat() };
}

test('two processes share the rate budget and the cache on Redis', async () => {
  const [a, b] = ['a', 'b'].map((side) =>
    Array.from({ length: 2 * POINTS }, (_, n) => `${side}${n}.example`),
  );
  const { start, results } = await together(a, b);
  expect(results).toEqual(Array(16).fill({ status: 'registered', cached: false }));
  // With a budget each, they would be done in the second window, not the fourth.
  arrivals.forEach((time, index) =>
    expect(time - start).toBeGreaterThan(Math.floor(index / POINTS) * 990),
  );
  report(
    `16 lookups from two processes at ${POINTS} a second took ${Math.round(arrivals.at(-1) - start)} ms`,
  );

  expect((await together(b, a)).results).toEqual(
    Array(16).fill({ status: 'registered', cached: true }),
  );
  expect(arrivals).toHaveLength(16);
  report("each process then found the other's 8 results in the cache");
});

test('a Redis that has stopped answering is not waited for on each lookup', async () => {
  const [url, whois] = args;
  const [storeClient, cache] = [new Redis(url), new Keyv(new KeyvRedis(url))];
  await Promise.all([storeClient.ping(), cache.get('connect')]);
  const client = new Whois({
    config: { replace: true, zones: { example: { whois } } },
    cache,
    rateLimiter: new RateLimiterRedis({ storeClient, points: 1000, duration: 1 }),
    rate: Infinity,
    serverRate: Infinity,
  });
  redis.kill('SIGSTOP');
  const start = performance.now();
  try {
    // At two seconds for each call to Redis, these would outlast the test.
    for (let n = 0; n < 300; n++)
      expect((await client.query(`c${n}.example`)).status).toBe('registered');
    report(
      `300 lookups in turn beside a frozen Redis took ${Math.round(performance.now() - start)} ms`,
    );
  } finally {
    redis.kill('SIGCONT');
    await Promise.all([storeClient.quit(), cache.disconnect()]);
  }
});
