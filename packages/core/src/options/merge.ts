import { DefaultsError } from './defaults-error';
import { defaultsStore } from './store';
import type { OptionValues } from './types';

/** True for an object literal, from this realm or another, and for an object with no prototype. */
export function isPlainObject(value: unknown): value is OptionValues {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    prototype === Object.prototype ||
    // A module namespace has no prototype either, but it has a tag.
    (prototype === null
      ? !(Symbol.toStringTag in value)
      : Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/**
 * Merges layers of options, weakest first, into a new object. Plain objects merge deeply, arrays
 * replace, `undefined` is skipped, and anything else passes by reference.
 */
export function mergeOptions(...layers: (object | undefined)[]): OptionValues {
  const result: OptionValues = {};
  for (const layer of layers) {
    if (layer === undefined) continue;
    if (typeof layer !== 'object' || layer === null || Array.isArray(layer)) {
      const actual = layer === null ? 'null' : Array.isArray(layer) ? 'an array' : typeof layer;
      throw new DefaultsError('INVALID_ARGUMENT', `options must be an object, not ${actual}`);
    }
    mergeInto(result, layer as OptionValues, [layer], []);
  }
  return result;
}

function mergeInto(
  target: OptionValues,
  source: OptionValues,
  ancestors: object[],
  path: string[],
): void {
  for (const key of Object.keys(source)) {
    let value = source[key];
    // Kept as an own key, `__proto__` would be a trap for whoever copies the result next.
    if (value === undefined || key === '__proto__') continue;
    const isArray = Array.isArray(value);
    if (isArray || (isPlainObject(value) && (path.length > 0 || !isService(key, value)))) {
      const nested = value as OptionValues;
      path.push(key);
      checkNesting(nested, ancestors, path);
      const earlier = Object.hasOwn(target, key) ? target[key] : undefined;
      if (isArray) value = new Array(nested.length as number);
      else if (isPlainObject(earlier) && (path.length > 1 || !isService(key, earlier)))
        value = earlier;
      else value = {};
      ancestors.push(nested);
      mergeInto(value as OptionValues, nested, ancestors, path);
      ancestors.pop();
      path.pop();
    }
    target[key] = value;
  }
}

// A logger or cache written as an object literal has an identity and state, as an instance does.
function isService(key: string, value: OptionValues): boolean {
  return (
    (key === 'logger' || key === 'cache' || key === 'translator') &&
    Object.values(value).some((member) => typeof member === 'function')
  );
}

function checkNesting(value: object, ancestors: object[], path: string[]): void {
  if (ancestors.includes(value)) {
    throw new DefaultsError('CYCLE', `option ${path.join('.')} contains itself`, { path });
  }
  const limit = defaultsStore().maxDepth;
  if (path.length > limit) {
    throw new DefaultsError(
      'LIMIT_EXCEEDED',
      `option ${path[0]} nests at least ${path.length} levels deep; maxDepth is ${limit}`,
      { path, option: 'maxDepth', limit, actual: path.length },
    );
  }
}
