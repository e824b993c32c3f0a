// One of the machines that share a cache and a rate budget. It reports which results were cached.
import KeyvRedis from '@keyv/redis';
import { Whois } from '@zf/whois';
import { Redis } from 'ioredis';
import { Keyv } from 'keyv';
import { RateLimiterRedis } from 'rate-limiter-flexible';

const [redisUrl, server, points, ...names] = process.argv.slice(2);
const redis = new Redis(redisUrl);
const cache = new Keyv(new KeyvRedis(redisUrl));
await Promise.all([redis.ping(), cache.get('connect')]);

const whois = new Whois({
  config: { replace: true, zones: { example: { whois: server } } },
  cache,
  rateLimiter: new RateLimiterRedis({ storeClient: redis, points: Number(points), duration: 1 }),
  // Only the shared budget holds this process back.
  rate: Infinity,
  serverRate: Infinity,
});
process.send('ready');
await new Promise((resolve) => process.once('message', resolve));
const results = await whois.query(names);
await Promise.all([redis.quit(), cache.disconnect()]);
process.send(
  results.map(({ status, cached }) => ({ status, cached })),
  () => process.disconnect(),
);
