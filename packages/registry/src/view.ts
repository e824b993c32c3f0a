import type { Registry } from './registry';
import { RegistryError } from './registry-error';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

// `await`, JSON and test runners read these to learn what an object is, and must find nothing.
const PROBES = /^(then$|toJSON$|constructor$|[@$]{2})/;

/**
 * The properties of the registry at `path` below `root`. That registry need not exist: reading a
 * missing key gives a view of it, and only a write through that view makes it.
 */
export function createView(root: Registry, path: string[] = []): object {
  const at = (key: string | symbol): string[] => [...path, key as string];
  const has = (key: string | symbol): boolean => typeof key === 'string' && root.has(at(key));
  const keys = (): string[] => {
    if (path.length === 0) return [...root.keys()];
    return root.kind(path) === 'subregistry' ? [...root.sub(path).keys()] : [];
  };
  const get = (key: string | symbol): unknown => {
    if (has(key)) {
      return root.kind(at(key)) === 'subregistry' ? root.sub(at(key)).view() : root.get(at(key));
    }
    if (key === Symbol.toPrimitive) {
      // A misspelt key used as a string or number gets the error of `get`.
      return () => String(path.length > 0 ? root.get(path) : root);
    }
    return typeof key === 'symbol' || PROBES.test(key) ? undefined : createView(root, at(key));
  };
  const refuse = (): never => {
    throw new RegistryError('INVALID_ARGUMENT', 'a view can only be read and assigned to');
  };

  // Node prints a proxy's target, past the traps.
  const target = { [INSPECT]: () => Object.fromEntries(keys().map((key) => [key, get(key)])) };
  return new Proxy(target, {
    get: (_, key) => get(key),
    has: (_, key) => has(key),
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) =>
      has(key)
        ? { value: get(key), writable: true, enumerable: true, configurable: true }
        : undefined,
    set(_, key, value) {
      root.set(at(key), value);
      return true;
    },
    deleteProperty(_, key) {
      root.delete(at(key));
      return true;
    },
    defineProperty: refuse,
    setPrototypeOf: refuse,
    preventExtensions: refuse,
  });
}
