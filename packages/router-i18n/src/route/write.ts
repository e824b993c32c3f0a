import { describe } from '../errors/describe';
import { RouterError } from '../errors/router-error';
import { encodeLiteral, encodeSegment } from '../path/encode';
import type { Word, Words } from '../words/words';
import { isParamValue, type Definition, type Fixed, type Variable } from './definition';
import { readValue } from './read';

/** Parameters as a caller gave them, not yet checked. */
export type Given = Readonly<Record<string, unknown>>;

/** A route in one locale, with its fixed text translated and encoded ahead of time. */
export interface Template {
  readonly route: Definition;
  readonly words: Words;
  /** The text before each variable, and last the text after them all. */
  readonly texts: readonly string[];
}

export function makeTemplate(route: Definition, words: Words): Template {
  const runs: string[][] = [['']];
  for (const part of route.parts) {
    if (part.kind === 'variable') {
      runs.at(-1)!.push('');
      runs.push(['']);
    } else runs.at(-1)!.push(encodeFixed(part, words));
  }
  return { route, words, texts: runs.map((run) => run.join('/')) };
}

/** The encoded path, with a slash before each segment; empty when there are none. */
export function writePath(template: Template, params: Given, keepDefaults: boolean): string {
  const { route, words, texts } = template;
  const { variables } = route;
  const pairs = route.hasWildcard ? writePairs(route, params) : '';
  const count = pairs === '' ? countWritten(route, params, keepDefaults) : variables.length;

  let path = '';
  for (let index = 0; index < count; index++) {
    path += texts[index]! + writeVariable(route, variables[index]!, params, words);
  }
  // The text before a dropped variable ends in that variable's slash.
  return count < variables.length
    ? path + texts[count]!.slice(0, -1)
    : path + texts[count]! + pairs;
}

/**
 * The translation to write for a value. There is none when it would read back as another id; the
 * value is then written as it is, which matches too.
 */
export function wordFor(variable: Variable, value: string, words: Words): Word | undefined {
  const word = variable.isTranslated ? words.get(value) : undefined;
  if (!word || word.isFirstReading) return word;
  return readValue(variable, word.text, words) === value ? word : undefined;
}

/** How many variables remain once the defaults are dropped from the end. */
function countWritten(route: Definition, params: Given, keepDefaults: boolean): number {
  let count = route.variables.length;
  for (; count > 0; count--) {
    const variable = route.variables[count - 1]!;
    if (variable.position < route.minLength) break;
    const { fallback } = variable;
    if (textOf(route, variable, params) !== fallback || (keepDefaults && fallback)) break;
  }
  return count;
}

function writeVariable(route: Definition, variable: Variable, params: Given, words: Words): string {
  const { name, requirement } = variable;
  const text = textOf(route, variable, params);
  if (text == null) throw missing(route, name);
  if (requirement && !requirement.accepts(text)) {
    throw invalid(route, name, `must match ${requirement.source}, but is ${describe(text)}`);
  }
  return wordFor(variable, text, words)?.encoded ?? encodeValue(route, name, text);
}

function writePairs(route: Definition, params: Given): string {
  let pairs = '';
  for (const [key, value] of Object.entries(params)) {
    if (value == null || Object.hasOwn(route.blank, key)) continue;
    const text = toText(route, key, value);
    pairs += `/${encodeValue(route, key, key)}/${text && encodeValue(route, key, text)}`;
  }
  return pairs.endsWith('/') ? pairs.slice(0, -1) : pairs;
}

function textOf(route: Definition, variable: Variable, params: Given): string | null | undefined {
  const { name } = variable;
  const value = variable.isInherited && !Object.hasOwn(params, name) ? undefined : params[name];
  return value == null ? variable.fallback : toText(route, name, value);
}

function toText(route: Definition, name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (isParamValue(value)) return String(value);
  throw invalid(route, name, `must be a string, number or boolean, not ${describe(value)}`);
}

function encodeValue(route: Definition, name: string, text: string): string {
  const encoded = encodeSegment(text);
  if (encoded !== null) return encoded;
  throw invalid(route, name, `has ${describe(text)}, which no URL can keep as a segment`);
}

function encodeFixed(part: Fixed, words: Words): string {
  if (part.kind === 'literal') return encodeLiteral(part.text);
  return words.get(part.id)?.encoded ?? encodeURIComponent(part.id);
}

function missing({ pattern }: Definition, parameter: string): RouterError {
  const message = `parameter ${describe(parameter)} of ${describe(pattern)} is missing`;
  return new RouterError('MISSING_PARAMETER', message, { pattern, parameter });
}

function invalid({ pattern }: Definition, parameter: string, problem: string): RouterError {
  const message = `parameter ${describe(parameter)} of ${describe(pattern)} ${problem}`;
  return new RouterError('INVALID_PARAMETER', message, { pattern, parameter });
}
