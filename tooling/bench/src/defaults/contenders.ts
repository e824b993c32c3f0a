import { Defaults } from '@zf/defaults';
import { defu } from 'defu';
import type { Contender } from '../harness/measure';

export const MERGES = 100_000;

type Layers = [
  builtIn: object,
  shared: Record<string, unknown>,
  component: object,
  explicit: object,
];

// No array stands in two layers, since defu would join them where we replace.
export const DATA = {
  flat: [
    { host: 'localhost', port: 25, timeout: 30, retries: 2, secure: false, locale: 'en' },
    { locale: 'de' },
    { host: 'mail', timeout: 10 },
    { retries: 5 },
  ],
  nested: [
    {
      timeout: 30,
      locale: 'en',
      retry: { count: 2, delay: { first: 100, factor: 2 } },
      tls: { verify: true, versions: ['1.2', '1.3'] },
      pool: { min: 0, max: 10 },
    },
    { locale: 'de' },
    { retry: { delay: { first: 50 } }, tls: { verify: false }, pool: { max: 20 } },
    { timeout: 5, retry: { count: 0 } },
  ],
} satisfies Record<string, Layers>;

function repeat(merge: () => object): object {
  for (let i = 1; i < MERGES; i++) merge();
  return merge();
}

export const viaDefu: Contender<Layers> = ([builtIn, shared, component, explicit]) => {
  return () => repeat(() => defu(explicit, component, shared, builtIn));
};

export const viaResolve: Contender<Layers> = ([builtIn, shared, component, explicit]) => {
  Defaults.load({ shared, components: { client: component } });
  return () => repeat(() => Defaults.resolve('client', builtIn, explicit));
};
