import { mergeOptions } from './merge';
import { defaultsStore } from './store';
import type { SharedOptions } from './types';

/** The built-in options, with whatever the call and the shared keys may add. */
export type Resolved<BuiltIn, Explicit> = BuiltIn &
  Partial<Omit<Explicit, keyof BuiltIn>> &
  Partial<Omit<SharedOptions, keyof BuiltIn | keyof Explicit>>;

/**
 * A component's options, weakest first: built-in, the shared keys, the component's defaults, the
 * call's own. The result is a new object, and holds every shared key that has been published.
 *
 * @example
 * ```ts
 * import { resolveOptions } from '@zf/core';
 *
 * const { port } = resolveOptions('mailer', { host: 'localhost', port: 25 }, { port: 587 });
 * console.log(port); // => 587
 * ```
 */
export function resolveOptions<BuiltIn extends object, Explicit extends object = object>(
  component: string,
  builtIn: BuiltIn,
  explicit?: Explicit,
): Resolved<BuiltIn, Explicit> {
  const { base, scope } = defaultsStore();
  const scoped = scope.getStore();
  const merged = scoped
    ? mergeOptions(
        builtIn,
        ...scoped.map((layer) => layer.shared),
        ...scoped.map((layer) => layer.components.get(component)),
        explicit,
      )
    : mergeOptions(builtIn, base.shared, base.components.get(component), explicit);
  return merged as Resolved<BuiltIn, Explicit>;
}
