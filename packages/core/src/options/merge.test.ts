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

test.each(['JSON', 'Math', 'Reflect', 'Intl', 'Atomics', 'console', 'globalThis'])(
  '%s passes by reference, from any realm',
  (name) => {
    for (const namespace of [globalThis[name], name === 'JSON' ? runInNewContext(name) : JSON]) {
      const merged = mergeOptions({ use: { a: 1 } }, { use: namespace, list: [namespace] });
      expect([merged.use === namespace, merged.list[0] === namespace]).toEqual([true, true]);
    }
  },
);

test('symbol keys merge and are copied as others are', () => {
  const and = Symbol('and');
  const weak = { [and]: { a: 1 }, where: { [and]: [{ [and]: 1 }] } };
  const merged = mergeOptions(weak, { [and]: { b: 2 } });
  expect(merged).toEqual({ [and]: { a: 1, b: 2 }, where: { [and]: [{ [and]: 1 }] } });
  expect(merged.where[and][0]).not.toBe(weak.where[and][0]);
  expect(weak[and]).toEqual({ a: 1 });
});

describe('a non-enumerable option', () => {
  const hidden = (key, value) => Object.defineProperty({}, key, { value });

  test('is kept, and stays out of JSON', () => {
    const merged = mergeOptions({ db: { user: 'u' } }, { db: hidden('password', 'p') });
    expect([merged.db.password, JSON.stringify(merged)]).toEqual(['p', '{"db":{"user":"u"}}']);
  });

  test('is enumerable if any layer has it so', () => {
    expect(mergeOptions({ port: 1 }, hidden('port', 2))).toEqual({ port: 2 });
    expect(mergeOptions(hidden('port', 1), { port: 2 })).toEqual({ port: 2 });
  });

  test('may link to its parent, which is never written into', () => {
    const parent = { child: {} };
    Object.defineProperty(parent.child, 'parent', { value: parent });
    expect(mergeOptions(parent).child.parent).toBe(parent);
    mergeOptions(parent, { child: { parent: { added: 1 } } });
    expect(Object.keys(parent)).toEqual(['child']);
  });
});

test('a layer gives its getters, methods and inherited values', () => {
  class Base {
    get host() {
      return 'base';
    }
    get retry() {
      return { count: 5 };
    }
  }
  class Settings extends Base {
    #name = 'own';
    get host() {
      return this.#name;
    }
    onRetry() {
      return this.#name;
    }
  }
  const merged = mergeOptions({ retry: { delay: 1 } }, new Settings(), Object.create({ port: 2 }));
  expect(merged).toEqual({ host: 'own', retry: { count: 5, delay: 1 }, port: 2 });
  expect([merged.onRetry(), merged.constructor]).toEqual(['own', Object]);
});

test.each([
  [new Map([['port', 1]]), 'Map'],
  [Promise.resolve({ port: 1 }), 'Promise'],
  [[], 'an array'],
  [null, 'null'],
  [() => ({}), 'function'],
])('%p is refused as a layer', (layer, name) => {
  expect(() => mergeOptions(layer)).toThrow(`options must be an object, not ${name}`);
});

describe.each(['cache', 'logger', 'translator'])('under %s', (key) => {
  const format = () => 'text';
  const merge = (...values) => mergeOptions(...values.map((value) => ({ [key]: value })))[key];

  test('settings merge although they hold a callback', () => {
    const builtIn = Object.freeze({ a: 1, deep: Object.freeze({ b: 2 }), format });
    expect(merge(builtIn, { deep: { c: 3 } })).toEqual({ a: 1, deep: { b: 2, c: 3 }, format });
    expect(merge({ a: 1 }, { format }, { b: 2 })).toEqual({ a: 1, b: 2, format });
    expect(merge(builtIn, { a: 2, deep: {}, format }).deep).toEqual({ b: 2 });
  });

  test('a service with its own method names keeps its identity', () => {
    const service = { lines: [], write() {} };
    expect(merge(service)).toBe(service);
    expect(merge({ lines: [], write() {} }, service)).toBe(service);
  });
});
