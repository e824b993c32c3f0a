/** For each prefix in force, the one that stands for it in the tree. `''` is the default. */
export type Prefixes = ReadonlyMap<string, string>;

/** An entity's file is parsed alone, so it does not see the prefixes that its master declares. */
export const USUAL_PREFIXES: Prefixes = new Map([
  ['xl', 'xlink:'],
  ['db', ''],
  ['d', ''],
]);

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

/** A prefix that is not declared stays, as a DTD may be what declares `xi:`. */
export function fixPrefix(name: string, prefixes: Prefixes): string {
  const colon = name.indexOf(':');
  const fixed = prefixes.get(colon < 0 ? '' : name.slice(0, colon));
  return fixed === undefined ? name : fixed + name.slice(colon + 1);
}
