import { toNfc } from '../path/unicode';
import type { Words } from '../words/words';
import type { Definition, Fixed, Variable } from './definition';
import type { Values } from './params';

/** The route's parameters if it matches these segments, and otherwise null. */
export function readRoute(route: Definition, segments: string[], words: Words): Values | null {
  const { parts } = route;
  if (segments.length < route.minLength) return null;
  if (segments.length > parts.length && !route.hasWildcard) return null;
  for (let position = 0; position < route.minLength; position++) {
    const part = parts[position]!;
    if (part.kind !== 'variable' && !isSpelling(part, segments[position]!, words)) return null;
  }
  return readParams(route, segments, 0, words);
}

/** As `readRoute`, for segments from `start` on whose number and fixed text are known to fit. */
export function readParams(
  route: Definition,
  segments: string[],
  start: number,
  words: Words,
): Values | null {
  const params: Values = {};
  for (const variable of route.variables) {
    const index = start + variable.position;
    if (index >= segments.length) break;
    const value = readValue(variable, segments[index]!, words);
    if (value === null) return null;
    setOwn(params, variable.name, value);
  }
  for (const [name, value] of route.defaults) {
    if (!Object.hasOwn(params, name)) setOwn(params, name, value);
  }
  for (let index = start + route.parts.length; index < segments.length; index += 2) {
    const key = segments[index]!;
    if (key === '') return null;
    if (route.reserved.has(key) || Object.hasOwn(params, key)) continue;
    setOwn(params, key, segments[index + 1] ?? '');
  }
  return params;
}

/** The value that a segment gives a variable, or null when the variable refuses it. */
export function readValue(variable: Variable, text: string, words: Words): string | null {
  if (text === '') return null;
  const { requirement } = variable;
  if (variable.isTranslated) {
    for (const id of words.read(text)) if (!requirement || requirement.accepts(id)) return id;
  }
  return !requirement || requirement.accepts(text) ? text : null;
}

/** How a locale spells a fixed segment, in NFC. */
export function spellFixed(part: Fixed, words: Words): string {
  return part.kind === 'literal' ? part.text : words.spell(part.id);
}

function isSpelling(part: Fixed, segment: string, words: Words): boolean {
  const spelling = spellFixed(part, words);
  if (segment === spelling) return true;
  const text = toNfc(segment);
  return text === spelling || (part.kind === 'word' && text === toNfc(part.id));
}

function setOwn(params: Values, key: string, value: Values[string]): void {
  if (key !== '__proto__') params[key] = value;
  else
    Object.defineProperty(params, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
