/** Any class, whatever its constructor takes. */
export interface AnyClass {
  /** What its instances inherit from. */
  readonly prototype: object;
}

/**
 * Makes `instanceof type` true for instances from every copy of the class in this process: the ESM
 * and CJS builds, and duplicate installs. Call it in a static block, with a name unique within @zf.
 */
export function brand(type: AnyClass, name: string): void {
  const mark = Symbol.for(`@zf/brand/${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: AnyClass, value: object | null | undefined): boolean {
      // Subclasses inherit this method, but not every instance of the parent is one of theirs.
      return this === type
        ? mark in Object(value)
        : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
