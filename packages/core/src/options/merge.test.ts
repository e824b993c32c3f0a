import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { mergeOptions } from './merge';

test('objects merge, arrays replace, undefined is skipped and null kept', () => {
  expect(
    mergeOptions({ deep: { a: 1, b: 2 }, list: [1, 2], kept: 1, cleared: { a: 1 } }, undefined, {
      deep: runInNewContext('({ b: 3 })'),
      list: [3],
      kept: undefined,
      cleared: null,
    }),
  ).toEqual({ deep: { a: 1, b: 3 }, list: [3], kept: 1, cleared: null });
});

test('instances, and services written as literals, pass by reference', () => {
  const given = { date: new Date(), bytes: new Uint8Array(1), out: console, logger: { warn() {} } };
  const merged = mergeOptions({ logger: { level: 1 }, date: { a: 1 } }, given);
  for (const key of Object.keys(given)) expect(merged[key]).toBe(given[key]);
});

test('a service is replaced, never written into, while settings under its key merge', () => {
  const cache = { get() {} };
  expect(mergeOptions({ cache }, { cache: { ttl: 1 } }, { cache: { max: 2 } })).toEqual({
    cache: { ttl: 1, max: 2 },
  });
  expect(Object.keys(cache)).toEqual(['get']);
});

test('one object in two places is no cycle', () => {
  const twice = { a: 1 };
  expect(mergeOptions({ x: twice, y: [twice] })).toEqual({ x: twice, y: [twice] });
});

test('inputs never change, and merging a layer again changes nothing', () => {
  const options = fc.dictionary(fc.constantFrom('a', 'b', 'cache', '__proto__'), fc.jsonValue());
  fc.assert(
    fc.property(options, options, (weak, strong) => {
      const before = JSON.stringify([weak, strong]);
      expect(mergeOptions(weak, strong, strong)).toEqual(mergeOptions(weak, strong));
      expect(JSON.stringify([weak, strong])).toBe(before);
    }),
  );
});
