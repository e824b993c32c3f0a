import { defaultsStore, resolveOptions, type DefaultsLayer } from '@zf/core';
import { integer, LIMIT, oneOf, type Rule } from '@zf/core/check';
import type { Charset } from '../charsets/charset';
import { finderFor, type CharsetFinder } from '../charsets/find-charset';
import { checkKeys, checkValues } from './check';
import type { IoOptions } from './types';

/** Options once they are resolved and checked. */
export interface Settings extends Readonly<Required<Omit<IoOptions, 'encoding' | 'charsets'>>> {
  readonly charset: Charset;
  readonly finder: CharsetFinder;
}

export const BIT_ORDER: Rule = oneOf(['msb', 'lsb']);

const CHARSETS: Rule = [
  'a list of charsets, each with a name and a decode function',
  (value) =>
    Array.isArray(value) &&
    value.every((item) => typeof item?.name === 'string' && typeof item.decode === 'function'),
];

const RULES = {
  charsets: CHARSETS,
  bitOrder: BIT_ORDER,
  bufferBytes: integer(1),
  maxAllocationBytes: LIMIT,
  maxBufferedBytes: LIMIT,
};

const BUILT_IN: Required<IoOptions> = {
  encoding: 'auto',
  charsets: [],
  bitOrder: 'msb',
  bufferBytes: 64 * 1024,
  maxAllocationBytes: 1024 ** 3,
  maxBufferedBytes: 16 * 1024 ** 2,
};

export const IO_OPTIONS: readonly string[] = Object.keys(BUILT_IN);

// Merging layers costs several times what the rest of a small Reader does. So the last result is
// kept, with a flat list of every key and value that went into it.
let last: Settings | undefined;
const inputs: unknown[] = [];

/** The settings in force for a new reader or writer. `known` names all the options it takes. */
export function resolveSettings(
  options: IoOptions | undefined,
  known: readonly string[] = IO_OPTIONS,
): Settings {
  if (options !== undefined) checkKeys(options, known);
  const { base, scope } = defaultsStore();
  const scoped = scope.getStore();
  let index = 0;
  if (scoped) for (const layer of scoped) index = trackLayer(layer, index);
  else index = trackLayer(base, index);
  index = track(options, index);
  if (inputs.length !== index) {
    inputs.length = index;
    last = undefined;
  }
  return (last ??= checkSettings(resolveOptions('io', BUILT_IN, options)));
}

/** The built-in settings, which no published default changes. */
export function builtInSettings(): Settings {
  return checkSettings(BUILT_IN);
}

function trackLayer({ shared, components }: DefaultsLayer, index: number): number {
  return track(components.get('io'), track(shared, index));
}

function track(options: object | undefined, index: number): number {
  // By name, because `for...in` misses a class's getters and non-enumerable keys.
  for (const key of options ? IO_OPTIONS : []) {
    const value = (options as Record<string, unknown>)[key];
    if (value === undefined) continue;
    trackOne(key, index++);
    if (key === 'charsets' && Array.isArray(value)) {
      for (const charset of value) trackOne(charset, index++);
      trackOne(value.length, index++);
    }
    // No other setting is an object, and a signal or a logger must not be kept alive from here.
    trackOne(typeof value === 'object' ? null : value, index++);
  }
  trackOne(null, index);
  return index + 1;
}

function trackOne(input: unknown, index: number): void {
  if (index < inputs.length && inputs[index] === input) return;
  inputs[index] = input;
  last = undefined;
}

function checkSettings(options: Required<IoOptions>): Settings {
  checkValues(options, RULES);
  const { encoding, bitOrder, bufferBytes, maxAllocationBytes, maxBufferedBytes } = options;
  const finder = finderFor(options.charsets);
  const charset = finder.find(encoding);
  return { charset, finder, bitOrder, bufferBytes, maxAllocationBytes, maxBufferedBytes };
}
