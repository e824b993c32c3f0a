import { DefaultsError, defaultsStore, mergeOptions, resolveOptions } from '@zf/core';
import { explain, type Explanation } from './explain';
import { activeLayers, addToLayer, checkName, emptyLayer } from './layers';
import type {
  ComponentName,
  Configurable,
  DeepPartial,
  DefaultsData,
  OptionsOf,
  SharedKey,
  SharedValue,
} from './types';

/** The application's default options, for the @zf packages and for components of its own. */
export class Defaults {
  /** The one key of a registry that `mount` takes. */
  static readonly REGISTRY_KEY = '@zf/defaults';

  private constructor() {}

  /** Merges options into a component's defaults. */
  static setComponentOptions<Name extends ComponentName>(
    component: Name,
    options: OptionsOf<Name>,
  ): void {
    addToLayer(activeLayers().at(-1)!, { components: { [checkName(component)]: options } });
  }

  /** A copy of a component's own defaults, without the shared keys. */
  static getComponentOptions<Name extends ComponentName>(
    component: Name,
  ): OptionsOf<Name, Record<string, unknown>> {
    const layers = activeLayers().map(({ components }) => components.get(checkName(component)));
    return mergeOptions(...layers) as OptionsOf<Name, Record<string, unknown>>;
  }

  /** Offers a value to every component. */
  static setShared<Key extends SharedKey>(key: Key, value: SharedValue<Key> | null): void {
    addToLayer(activeLayers().at(-1)!, { shared: { [checkName(key)]: value } });
  }

  /** A shared value, or null. */
  static getShared<Key extends SharedKey>(key: Key): SharedValue<Key> | null {
    const shared = mergeOptions(...activeLayers().map((layer) => layer.shared));
    return (Object.hasOwn(shared, checkName(key)) ? shared[key] : null) as SharedValue<Key> | null;
  }

  /** Merges many defaults in at once. If any is invalid, none is stored. */
  static load(data: DefaultsData): void {
    addToLayer(activeLayers().at(-1)!, data);
  }

  /** Forgets every default; inside `withOverrides`, for the rest of that call only. */
  static reset(): void {
    const { base, scope } = defaultsStore();
    const scoped = scope.getStore();
    // The second layer takes later writes, so that `explain` still reports them as scoped.
    if (scoped) scoped.splice(0, Infinity, emptyLayer(), emptyLayer());
    else Object.assign(base, emptyLayer());
  }

  /** Merges, weakest first: `builtIn`, the shared keys, the component's defaults, `explicit`. */
  static resolve<Name extends ComponentName, Options extends object>(
    component: Name,
    builtIn: Options,
    explicit?: OptionsOf<Name, DeepPartial<NoInfer<Options>>>,
  ): Options & OptionsOf<Name, unknown> {
    const resolved = resolveOptions(checkName(component), builtIn, explicit as object | undefined);
    return resolved as Options & OptionsOf<Name, unknown>;
  }

  /** Calls `target.setOptions` with the component's resolved defaults, and returns `target`. */
  static apply<Target extends Configurable<never>>(
    component: ComponentName,
    target: Target,
  ): Target {
    checkFunction(typeof target?.setOptions, "the target's setOptions");
    target.setOptions(resolveOptions(checkName(component), {}) as never);
    return target;
  }

  /** Each value that `resolve` would give, with the layer that it comes from. */
  static explain(component: ComponentName, builtIn?: object, explicit?: object): Explanation[] {
    return explain(checkName(component), builtIn, explicit);
  }

  /** Runs `callback`, and what it awaits, with more defaults. What it sets ends with it. */
  static withOverrides<Result>(data: DefaultsData, callback: () => Result): Result {
    checkFunction(typeof callback, 'the callback');
    return defaultsStore().scope.run([...activeLayers(), addToLayer(emptyLayer(), data)], callback);
  }

  /** Puts `Defaults` into a registry, or any map, under `REGISTRY_KEY`. */
  static mount(registry: {
    set(key: typeof Defaults.REGISTRY_KEY, value: typeof Defaults): unknown;
  }): void {
    checkFunction(typeof registry?.set, "the registry's set");
    registry.set(Defaults.REGISTRY_KEY, Defaults);
  }

  /** Changes how deeply options may nest, which is 100 levels at first. */
  static setMaxDepth(maxDepth: number): void {
    // Merging recurses, and much more would overflow the stack.
    if (!(Number.isInteger(maxDepth) && maxDepth >= 1 && maxDepth <= 2000)) {
      const actual = typeof maxDepth === 'number' ? maxDepth : typeof maxDepth;
      throw new DefaultsError('INVALID_ARGUMENT', `maxDepth must be 1 to 2000, not ${actual}`);
    }
    defaultsStore().maxDepth = maxDepth;
  }
}

function checkFunction(type: string, what: string): void {
  if (type === 'function') return;
  throw new DefaultsError('INVALID_ARGUMENT', `${what} must be a function, not ${type}`);
}
