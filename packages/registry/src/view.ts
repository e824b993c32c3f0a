import type { Registry } from './registry';
import { RegistryError } from './registry-error';

/** The method that Node's `util.inspect` and `console.log` call. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

// `await`, JSON, test runners, module loaders and frameworks read these to learn what an object is,
// and must find nothing. Ordinary words such as `length` stay free to name a subregistry.
const PROBES =
  /^((then|toJSON|constructor|asymmetricMatch|nodeType|tagName|_isMockFunction|isSinonProxy|__esModule)$|[@$]{2}|__v_)/;

// The methods of `Object.prototype` that tools call on any object.
const OBJECT_METHODS = /^(to(Locale)?String|valueOf|hasOwnProperty|propertyIsEnumerable)$/;

// One view for each registry that is stored as a value, so that tools can recognise a cycle.
const storedViews = new WeakMap<Registry, object>();

/**
 * The properties of the registry at `path` below `root`. That registry need not exist: reading a
 * missing key gives a view of it, and only a write through that view makes it.
 *
 * The view of a registry that is stored as a value (`isStored`) has that registry's methods too.
 */
export function createView(
  root: Registry,
  type: typeof Registry,
  path: string[] = [],
  isStored = false,
): object {
  const at = (key: string | symbol): string[] => [...path, key as string];
  const has = (key: string | symbol): boolean => typeof key === 'string' && root.has(at(key));
  const keys = (): string[] => {
    if (path.length === 0) return [...root.keys()];
    return root.has(path) && root.get(path) instanceof type ? [...root.sub(path).keys()] : [];
  };
  const get = (key: string | symbol): unknown => {
    if (has(key)) {
      const entry = root.get(at(key));
      if (!(entry instanceof type)) return entry;
      const inner = entry as Registry;
      if (root.kind(at(key)) === 'subregistry') return inner.view();
      if (!storedViews.has(inner)) storedViews.set(inner, createView(inner, type, [], true));
      return storedViews.get(inner);
    }
    if (key === Symbol.toPrimitive) {
      // A misspelt key used as a string or number gets the error of `get`.
      return () => String(path.length > 0 ? root.get(path) : root);
    }
    if (typeof key === 'symbol' || PROBES.test(key)) return undefined;
    if (path.length === 0 && OBJECT_METHODS.test(key))
      return sealedMethod(Reflect.get({}, key), view);
    if (isStored && key in root && !(key in {})) return sealedMethod(Reflect.get(root, key), root);
    return createView(root, type, at(key));
  };
  const refuse = (): never => {
    throw new RegistryError('INVALID_ARGUMENT', 'a view can only be read and assigned to');
  };

  // Node prints a proxy's target, past the traps.
  const target = { [INSPECT]: () => Object.fromEntries(keys().map((key) => [key, get(key)])) };
  const view: object = new Proxy(target, {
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
  return view;
}

/** A bound method that cannot be written to, and through which no prototype can be reached. */
function sealedMethod(member: unknown, owner: object): unknown {
  if (typeof member !== 'function') return member;
  return Object.freeze(Object.setPrototypeOf(member.bind(owner), null));
}
