import { deepStrictEqual } from 'node:assert';

/** Asserts that `actual` holds all of `expected`. Objects may have gained fields. */
export function assertContains(actual: unknown, expected: unknown): void {
  deepStrictEqual(cutTo(actual, expected), expected);
}

function cutTo(actual: unknown, shape: unknown): unknown {
  if (Array.isArray(actual) && Array.isArray(shape)) {
    return actual.map((item, index) => cutTo(item, shape[index]));
  }
  if (!actual || !shape || typeof actual !== 'object' || typeof shape !== 'object') return actual;
  return Object.fromEntries(
    Object.entries(shape).map(([key, value]) => [key, cutTo(Reflect.get(actual, key), value)]),
  );
}
