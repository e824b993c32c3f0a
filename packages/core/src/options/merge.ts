import { DefaultsError } from './defaults-error';
import { isPlainObject } from './plain-object';
import { defaultsStore } from './store';
import type { OptionValues } from './types';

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
): OptionValues {
  for (const key of Object.keys(source)) {
    const value = source[key];
    // Kept as an own key, `__proto__` would be a trap for whoever copies the result next.
    if (value === undefined || key === '__proto__') continue;
    if (typeof value !== 'object' || isService(key, value, path)) {
      target[key] = value;
    } else {
      const isMergeable = Object.hasOwn(target, key) && !isService(key, target[key], path);
      target[key] = copyOver(isMergeable ? target[key] : null, key, value, ancestors, path);
    }
  }
  return target;
}

function copyOver(
  earlier: unknown,
  key: string,
  value: unknown,
  ancestors: object[],
  path: string[],
): unknown {
  const isArray = Array.isArray(value);
  if (!isArray && !isPlainObject(value)) return value;
  path.push(key);
  checkNesting(value, ancestors, path);
  ancestors.push(value);
  const copy = isArray
    ? value.map((item, index) => copyOver(null, `${index}`, item, ancestors, path))
    : mergeInto(isPlainObject(earlier) ? earlier : {}, value, ancestors, path);
  ancestors.pop();
  path.pop();
  return copy;
}

// A logger or cache written as an object literal has an identity and state, as an instance does.
function isService(key: string, value: unknown, path: string[]): boolean {
  return (
    path.length === 0 &&
    (key === 'logger' || key === 'cache' || key === 'translator') &&
    Object.values(value ?? {}).some((member) => typeof member === 'function')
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
