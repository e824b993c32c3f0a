import type { Cursor } from '../../cursor/cursor';
import type { ByteOrder } from '../../standalone/byte-order';
import type { Layout, Slot } from './layout';
import type { Origin } from './origin';
import type { Session } from './session';
import type { Context, Fields } from './types';

const NO_FIELDS = /* @__PURE__ */ Object.freeze({});

/** What applies at one place in the data. A node that changes any of it works in a child scope. */
export class Scope implements Context {
  /** The fields so far, in the scope that a struct made. */
  values: Record<string, unknown> | null = null;
  /** Those of them that are still to be derived, on writing. */
  slots: Map<string, Slot> | null = null;
  parent: Scope | null = null;
  order: ByteOrder | null = null;
  depth = 0;
  /** The positions that `base: 'struct'` and `align` count from. */
  structStart = 0;
  regionStart = 0;

  constructor(
    public session: Session,
    public origin: Origin,
    /** Null on reading. */
    public layout: Layout | null,
  ) {}

  get fields(): Fields {
    const own = this.#nearest(() => true);
    if (!own?.values) return NO_FIELDS;
    if (!own.parent || !own.parent.#nearest(() => true)) return own.values;
    return new Proxy(own.values, {
      get: (values, name: string) => (this.ownerOf(name)?.values ?? values)[name],
      has: (_, name: string) => this.ownerOf(name) !== null,
    });
  }

  child(): Scope {
    const scope = new Scope(this.session, this.origin, this.layout);
    scope.parent = this;
    scope.order = this.order;
    scope.depth = this.depth;
    scope.structStart = this.structStart;
    scope.regionStart = this.regionStart;
    return scope;
  }

  /** The scope of a struct that starts at the cursor. */
  enterStruct(cursor: Cursor, values: Record<string, unknown>): Scope {
    const scope = this.child();
    scope.values = values;
    scope.structStart = cursor.origin + cursor.offset;
    return scope;
  }

  /** A scope one level of recursion further down. */
  deeper(cursor: Cursor): Scope {
    const scope = this.child();
    this.session.checkDepth(cursor, ++scope.depth);
    return scope;
  }

  /** The scope of the nearest struct that has this field so far. */
  ownerOf(name: string): Scope | null {
    return this.#nearest((values) => Object.hasOwn(values, name));
  }

  /** The value of an earlier field, or with dots of a field inside one. */
  get(cursor: Cursor, path: string): unknown {
    const keys = path.includes('.') ? path.split('.') : [path];
    let value: unknown = this.ownerOf(keys[0] ?? path)?.values;
    for (const key of keys) {
      if (typeof value !== 'object' || value === null || !(key in value)) {
        throw cursor.error('INVALID_ARGUMENT', `there is no earlier field ${path}`);
      }
      value = (value as Fields)[key];
    }
    return value;
  }

  #nearest(accepts: (values: object) => boolean): Scope | null {
    if (this.values && accepts(this.values)) return this;
    let scope = this.parent;
    while (scope && !(scope.values && accepts(scope.values))) scope = scope.parent;
    return scope;
  }
}

/** By shape, since the scope may come from the other of the ESM and CJS copies. */
export function isScope(context: unknown): context is Scope {
  return typeof (context as Partial<Scope> | undefined)?.enterStruct === 'function';
}
