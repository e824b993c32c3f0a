import { isPlainObject, mergeOptions } from '@zf/core';
import { activeLayers } from './layers';

/** Where one resolved value came from. */
export interface Explanation {
  /** The option's keys, joined by dots. */
  path: string;
  value: unknown;
  layer: 'built-in' | 'shared' | 'component' | 'explicit';
  /** Whether a scoped override gave it. */
  scoped: boolean;
}

interface Source extends Pick<Explanation, 'layer' | 'scoped'> {
  given: unknown;
}

export function explain(
  component: string,
  builtIn: object | undefined,
  explicit: object | undefined,
): Explanation[] {
  const layers = activeLayers();
  const sources: Source[] = [
    { layer: 'built-in', scoped: false, given: builtIn },
    ...(['shared', 'component'] as const).flatMap((layer) =>
      layers.map(({ shared, components }, index) => ({
        layer,
        scoped: index > 0,
        given: layer === 'shared' ? shared : components.get(component),
      })),
    ),
    { layer: 'explicit', scoped: false, given: explicit },
  ];
  return trace(mergeOptions(...sources.map(({ given }) => given as object)), sources, '');
}

function trace(resolved: object, sources: Source[], prefix: string): Explanation[] {
  return Object.entries(resolved).flatMap(([key, value]: [string, unknown]) => {
    const below = sources
      .filter(({ given }) => Object.hasOwn(Object(given), key))
      .map((source) => ({ ...source, given: (source.given as Record<string, unknown>)[key] }))
      .filter(({ given }) => given !== undefined);
    const { layer, scoped, given } = below.at(-1)!;
    // What was passed by reference is one value, whatever it holds.
    const isMerged = isPlainObject(value) && value !== given && Object.keys(value).length > 0;
    return isMerged
      ? trace(value, below, `${prefix}${key}.`)
      : { path: prefix + key, value, layer, scoped };
  });
}
