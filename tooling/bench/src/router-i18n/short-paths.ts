import { Router } from '@zf/router-i18n';
import FindMyWay from 'find-my-way';
import { createInstance } from 'i18next';
import { ROUTE_COUNT } from './site';

const CALLS = 50_000;

/**
 * The CPU time in nanoseconds of one match by each router, over routes like `/de/benutzer/s17/:a/:b`
 * that are visited in turn. Both run in this process, and take turns; the best round counts.
 */
export async function measureShortPaths(rounds: number): Promise<{ zf: number; peer: number }> {
  const translator = createInstance();
  await translator.init({ lng: 'en', resources: { de: { translation: { user: 'benutzer' } } } });
  const router = new Router({ translator, locales: ['en', 'de'] });
  const peer = FindMyWay();
  const paths = Array.from({ length: ROUTE_COUNT }, (_, index) => {
    router.add(`route${index}`, `@user/s${index}/:a/:b`);
    peer.on('GET', `/en/user/s${index}/:a/:b`, () => {});
    peer.on('GET', `/de/benutzer/s${index}/:a/:b`, () => {});
    // A server gets each path as one flat string, not as the rope that building it leaves.
    return Buffer.from(`/de/benutzer/s${index}/${index * 7}/item${index % 13}`).toString('latin1');
  });

  const contenders = {
    zf: (path: string): unknown => router.match(path)?.params.b,
    peer: (path: string): unknown => peer.find('GET', path)?.params.b,
  };
  const best = { zf: Infinity, peer: Infinity };
  for (let round = 0; round < rounds; round++) {
    for (const name of ['zf', 'peer'] as const) {
      const match = contenders[name];
      const start = process.cpuUsage();
      for (let turn = 0; turn < CALLS / ROUTE_COUNT; turn++) {
        for (const path of paths) if (!match(path)) throw new Error(`${name} missed ${path}`);
      }
      const { user, system } = process.cpuUsage(start);
      best[name] = Math.min(best[name], ((user + system) * 1000) / CALLS);
    }
  }
  return best;
}
