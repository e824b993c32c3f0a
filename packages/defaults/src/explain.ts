import { isPlainObject, mergeOptions } from '@zf/core';
import { activeLayers } from './layers';

/** Where one resolved value came from. */
export interface Explanation {
  /** The option's keys, joined by dots. */
  path: string;
  /** The value that `resolve` gives. */
  value: unknown;
  /** The strongest layer that has the option. */
  layer: 'built-in' | 'shared' | 'component' | 'explicit';
  /** Whether a scoped override gave it. */
  scoped: boolean;
}

interface Source extends Pick<Explanation, 'layer' | 'scoped'> {
  given: unknown;
}

/** Each resolved value of a component, with the layer that it comes from. */
export function explain(
  component: string,
  builtIn: object | undefined,
  explicit: object | undefined,
): Explanation[] {
  const layers = activeLayers();
  // Merging a layer alone turns what it inherits into own keys.
  const sources: Source[] = [
    { layer: 'built-in', scoped: false, given: mergeOptions(builtIn) },
    ...(['shared', 'component'] as const).flatMap((layer) =>
      layers.map(({ shared, components }, index) => ({
        layer,
        scoped: index > 0,
        given: layer === 'shared' ? shared : components.get(component),
      })),
    ),
    { layer: 'explicit', scoped: false, given: mergeOptions(explicit) },
  ];
  const resolved = mergeOptions(...sources.map(({ given }) => given as object));
  return trace(resolved, sources, '');
}

function trace(resolved: object, sources: Source[], prefix: string): Explanation[] {
  return Reflect.ownKeys(resolved).flatMap((key) => {
    const value: unknown = Reflect.get(resolved, key);
    const path = prefix + String(key);
    const below = sources
      .filter(({ given }) => Object.hasOwn(Object(given), key))
      .map((source) => ({ ...source, given: Reflect.get(Object(source.given), key) as unknown }))
      .filter(({ given }) => given !== undefined);
    const strongest = below.at(-1);
    if (!strongest) return [];
    const { layer, scoped, given } = strongest;
    // What was passed by reference is one value, whatever it holds.
    const isMerged = isPlainObject(value) && value !== given && Reflect.ownKeys(value).length > 0;
    return isMerged ? trace(value, below, `${path}.`) : { path, value, layer, scoped };
  });
}
