/** True for an object literal, from this realm or another, and for an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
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
