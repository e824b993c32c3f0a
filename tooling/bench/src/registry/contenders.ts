import { Registry } from '@zf/registry';
import type { Contender } from '../harness/measure';

export const LOOKUPS = 2_000_000;

function lookUp(store: {
  set(key: string, value: number): unknown;
  get(key: string): unknown;
}): Contender<number> {
  return (size) => {
    const keys = Array.from({ length: size }, (_, index) => `service${index}`);
    keys.forEach((key, index) => store.set(key, index));
    return () => {
      let sum = 0;
      for (let i = 0; i < LOOKUPS; i++) sum += store.get(keys[i % size]!) as number;
      return sum;
    };
  };
}

export const map = lookUp(new Map());
export const registry = lookUp(new Registry());
