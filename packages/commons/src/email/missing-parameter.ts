import { CommonsError } from '../commons-error';

/**
 * Passes on a value that a template is about to print, unless a parameter is missing from it.
 * Reading an absent parameter is no error, so that `if (it.note)` and `it.note ?? ''` work.
 */
export function checkPrinted(value: unknown, code: string, params: object, root: string): unknown {
  // A missing parameter may also have been joined into text, or computed with.
  const isSuspect = value == null || /undefined|NaN|Invalid Date/.test(String(value));
  const absent = isSuspect ? absentParameter(code, params, root) : undefined;
  if (absent !== undefined) throw missingParameter(absent);
  if (value == null) throw missingParameter(code.trim());
  return value;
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
