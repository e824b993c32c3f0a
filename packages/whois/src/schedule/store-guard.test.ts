import { FREE } from '../../test/replies';
import { client, names, whoisServer } from '../../test/servers';

test('a cache and a limiter that hang are waited for once, and used again when they are back', async () => {
  const values = new Map();
  const hanging = [];
  let isDown = true;
  const call = (work) =>
    isDown ? new Promise((resolve) => hanging.push(resolve)) : Promise.resolve(work());
  const warnings = [];
  const whois = client(
    { whois: (await whoisServer(FREE)).address },
    {
      cache: {
        get: (key) => call(() => values.get(key)),
        set: (key, value) => call(() => values.set(key, value)),
        delete() {},
      },
      rateLimiter: { consume: () => call(() => {}) },
      logger: { debug() {}, warn: (message) => warnings.push(message) },
    },
  );
  for (const name of names(40)) expect(await whois.isAvailable(name)).toBe(true);
  // A lookup that waited would have made three calls.
  expect([hanging.length < 20, warnings.length]).toEqual([true, 2]);

  isDown = false;
  hanging.forEach((resolve) => resolve());
  for (const name of ['a.com', 'b.com']) await whois.query(name);
  expect((await whois.query('b.com')).cached).toBe(true);
}, 30_000);
