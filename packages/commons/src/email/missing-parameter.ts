import { inspect } from 'node:util';
import { CommonsError } from '../commons-error';

/** Passes on a value that `code` is about to print, unless a parameter is missing from it. */
type Check = (value: unknown, code: string) => unknown;

/**
 * The parameters for one template to read, and the check of what it prints. Reading an absent
 * parameter is no error, so that `if (it.note)` and `it.note ?? ''` work.
 */
export function watchParameters(params: object, root: string): [watched: object, check: Check] {
  let lastAbsent: string | undefined;
  const watched = new Proxy(params, {
    get(target, key): unknown {
      const value: unknown = Reflect.get(target, key);
      if (value === undefined && typeof key === 'string') lastAbsent = key;
      return value;
    },
  });
  const check: Check = (value, code) => {
    // A missing parameter may also have been joined into text, or computed with.
    const text = String(value);
    if (value != null && !/undefined|NaN|Invalid Date/.test(text)) return value;
    const absent = absentParameter(code, params, root);
    if (absent !== undefined) throw missingParameter(absent);
    if (value == null) throw missingParameter(code.trim());
    if (lastAbsent !== undefined && isStray(text, code, params)) throw missingParameter(lastAbsent);
    return value;
  };
  return [watched, check];
}

/**
 * Whether the word "undefined" came from no text, as when a parameter has passed through a variable.
 * In doubt it is let through: a call may return it, and a customer may have written it.
 */
function isStray(text: string, code: string, params: object): boolean {
  if (!text.includes('undefined') || /undefined|\(/.test(code)) return false;
  const options = {
    depth: 6,
    getters: true,
    showHidden: true,
    maxArrayLength: null,
    maxStringLength: null,
    compact: false,
  };
  // A value that is itself undefined stands alone at the end of its line; one in a string is quoted.
  return !/undefined(?!\]?,?$)/m.test(inspect(params, options));
}

/** The first parameter that `code` reads, with no fallback of its own, and `params` lack. */
export function absentParameter(code: string, params: object, root: string): string | undefined {
  const reads = /(?<![\w$.])([\w$]+)((?:\.[\w$]+)+)(\s*(?:\?|\|\||&&))?/g;
  const guarded = new Set<string>();
  for (const [, variable, members, fallback] of code.matchAll(reads)) {
    if (variable !== root) continue;
    const keys = members!.slice(1).split('.');
    if (fallback) guarded.add(keys.join('.'));
    let value: unknown = params;
    const depth = keys.findIndex((key) => (value = Reflect.get(Object(value), key)) == null);
    const absent = keys.slice(0, depth + 1).join('.');
    if (absent && !guarded.has(absent)) return absent;
  }
  return undefined;
}

export function missingParameter(parameter: string): CommonsError {
  return new CommonsError('MISSING_PARAMETER', `${parameter} has no value; call setParam()`, {
    parameter,
  });
}
