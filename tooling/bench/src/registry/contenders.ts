import { Registry } from '@zf/registry';
import type { Contender } from '../harness/measure';

export const LOOKUPS = 2_000_000;
const STORES = 200;

interface Store {
  set(key: string, value: number): unknown;
  get(key: string): unknown;
}

// A small Map's speed depends on which keys collide, and V8 seeds its string hashes anew in each
// process. Many stores with different keys average that out.
function lookUp(create: () => Store): Contender<number> {
  return (size) => {
    const stores = Array.from({ length: STORES }, (_, number) => {
      const store = create();
      const keys = Array.from({ length: size }, (_, index) =>
        intern(`app${number}Service${index}`),
      );
      keys.forEach((key, index) => store.set(key, index));
      return { store, keys };
    });
    return () => stores.reduce((sum, { store, keys }) => sum + sumOf(store, keys), 0);
  };
}

// Programs write their keys as literals, which V8 interns and compares by address. Keys built at run
// time slow a bare Map more than they slow the registry, which would then seem the faster.
function intern(key: string): string {
  return Object.keys({ [key]: 0 })[0] ?? key;
}

function sumOf(store: Store, keys: string[]): number {
  let sum = 0;
  for (let round = 0; round < LOOKUPS / STORES / keys.length; round++) {
    for (const key of keys) sum += store.get(key) as number;
  }
  return sum;
}

export const map = lookUp(() => new Map());
export const registry = lookUp(() => new Registry());
