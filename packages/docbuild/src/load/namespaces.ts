/** For each prefix in force, the one that stands for it in the tree. `''` is the default. */
export type Prefixes = ReadonlyMap<string, string>;

export const NO_PREFIXES: Prefixes = new Map();

const FIXED_PREFIXES = new Map([
  ['', ''],
  ['http://docbook.org/ns/docbook', ''],
  ['http://www.w3.org/2001/XInclude', 'xi:'],
  ['http://www.w3.org/2003/XInclude', 'xi:'],
  ['http://www.w3.org/1999/xlink', 'xlink:'],
  ['http://www.w3.org/2000/svg', 'svg:'],
  ['http://www.w3.org/1998/Math/MathML', 'mml:'],
]);

/** The prefixes in force after an `xmlns` or `xmlns:x` attribute. */
export function declarePrefix(prefixes: Prefixes, attribute: string, uri: string): Prefixes {
  const prefix = attribute.slice('xmlns:'.length);
  return new Map(prefixes).set(prefix, FIXED_PREFIXES.get(uri) ?? (prefix && `${prefix}:`));
}

/** A prefix that is not declared stays, as DTDs and entity files lean on `xi:` without a word. */
export function fixPrefix(name: string, prefixes: Prefixes): string {
  if (prefixes.size === 0) return name;
  const colon = name.indexOf(':');
  const fixed = prefixes.get(colon < 0 ? '' : name.slice(0, colon));
  return fixed === undefined ? name : fixed + name.slice(colon + 1);
}
