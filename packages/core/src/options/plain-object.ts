/**
 * True for an object literal, from this realm or another, and for an object with no prototype.
 * False for namespaces such as `JSON`, `Math` and an imported module.
 */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return isRootPrototype(Object.getPrototypeOf(value)) && !(Symbol.toStringTag in value);
}

/** True for null, and for the `Object.prototype` of any realm. */
export function isRootPrototype(prototype: unknown): boolean {
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null &&
      Object.hasOwn(prototype as object, 'isPrototypeOf'))
  );
}
