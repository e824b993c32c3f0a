// Productions 4 and 4a of XML 1.0, less the colon. U+10000 to U+EFFFF come as surrogate pairs.
const START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f' +
  '\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const REST = `\\u0300-\\u036f${START}\\-.0-9\\xb7\\u203f\\u2040`;

/** The source of a regular expression, with the `u` flag, for a name without a colon. */
export const NC_NAME = `[${START}][${REST}]*`;

const NAME = new RegExp(`[:${START}][${REST}:]*`, 'uy');
const NAME_TOKEN = new RegExp(`[${REST}:]+`, 'uy');
const QUALIFIED_NAME = new RegExp(`^${NC_NAME}(?::${NC_NAME})?$`, 'u');

/** Where the name that starts at `offset` ends, which is `offset` if none does. */
export function nameEnd(text: string, offset: number): number {
  NAME.lastIndex = offset;
  return NAME.test(text) ? NAME.lastIndex : offset;
}

/** As `nameEnd`, for a name that may also start with a digit, a dot or a hyphen. */
export function nameTokenEnd(text: string, offset: number): number {
  NAME_TOKEN.lastIndex = offset;
  return NAME_TOKEN.test(text) ? NAME_TOKEN.lastIndex : offset;
}

/** True for a text that is one XML name. */
export function isName(text: string): boolean {
  return text !== '' && nameEnd(text, 0) === text.length;
}

/** Why Namespaces in XML forbids a name for an element or an attribute, if it does. */
export function qualifiedNameError(name: string): string | undefined {
  if (!name.includes(':') || QUALIFIED_NAME.test(name)) return undefined;
  return `"${name}" is neither a plain name nor prefix:name`;
}

/** Why Namespaces in XML forbids a name for an entity, a notation or an instruction, if it does. */
export function colonError(name: string, kind: string): string | undefined {
  return name.includes(':') ? `the name of the ${kind} "${name}" may not hold a colon` : undefined;
}

/** For each ASCII character: 2 if it may start a name, and 1 if it may only go on with one. */
const ASCII = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return nameEnd(character, 0) + nameTokenEnd(character, 0);
});
const RECENT_SIZE = 4096;
const recent = new Array<string>(RECENT_SIZE).fill('');

/**
 * The name that starts at `offset`, or `''`. Names are compared and looked up all through a build,
 * so each is interned, and one that was seen lately is found without making a string.
 */
export function readName(text: string, offset: number): string {
  let end = offset;
  let hash = 0;
  let code = text.charCodeAt(end);
  if (code < 128 && ASCII[code] !== 2) return '';
  while (code < 128 && ASCII[code] !== 0) {
    hash = (Math.imul(hash, 31) + code) | 0;
    code = text.charCodeAt(++end);
  }
  if (code >= 128) return intern(text.slice(offset, nameEnd(text, offset)));
  const slot = hash & (RECENT_SIZE - 1);
  const known = recent[slot] ?? '';
  if (known.length === end - offset && standsAt(text, offset, known)) return known;
  return (recent[slot] = intern(text.slice(offset, end)));
}

/** As `startsWith`, which takes longer to call than a short name takes to compare. */
export function standsAt(text: string, offset: number, name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    if (text.charCodeAt(offset + index) !== name.charCodeAt(index)) return false;
  }
  return true;
}

/** A property's key is the same string as a literal in the code, and holds no file in memory. */
export function intern(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}
