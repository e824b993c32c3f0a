import { toNfc } from '../path/unicode';
import type { Part, Variable } from '../route/definition';
import type { Values } from '../route/params';
import { readParams, readValue, spellFixed } from '../route/read';
import { wordFor } from '../route/write';
import type { Words } from '../words/words';
import type { SiteLocale } from './site';
import type { NamedRoute, Table } from './table';

/** What a path means in one locale, and how much it looks like that locale. */
export interface Reading {
  readonly route: NamedRoute;
  readonly params: Values;
  readonly locale: SiteLocale;
  /** The segments that the locale spells this way, less those that it spells otherwise. */
  readonly score: number;
  readonly isMisspelt: boolean;
}

export function readIn(
  locale: SiteLocale,
  table: Table,
  segments: string[],
  start: number,
): Reading | null {
  return table.find(segments, start, (route) => {
    const params = readParams(route, segments, start, table.words);
    if (!params) return null;
    const marks = route.parts
      .slice(0, segments.length - start)
      .map((part, position) => mark(part, segments[start + position]!, params, table.words));
    const score = marks.reduce((sum, value) => sum + value, 0);
    return { route, params, locale, score, isMisspelt: marks.includes(-1) };
  });
}

/** The parameters with other locales' translations read as their ids; null when there is none. */
export function readForeignValues({ route, params }: Reading, all: () => Words[]): Values | null {
  let result: Values | null = null;
  for (const variable of route.variables) {
    const value = params[variable.name];
    if (!variable.isTranslated || typeof value !== 'string') continue;
    const id = foreignId(variable, value, all());
    if (id !== undefined) result = { ...(result ?? params), [variable.name]: id };
  }
  return result;
}

/** The one id that a value translates, unless the value is an id itself. */
function foreignId(variable: Variable, value: string, all: Words[]): string | undefined {
  const { fallback, requirement } = variable;
  if (value === fallback || all.some((words) => words.get(value))) return undefined;
  if (requirement?.listValues()?.includes(value)) return undefined;
  const ids = new Set(all.map((words) => readValue(variable, value, words) ?? value));
  ids.delete(value);
  return ids.size === 1 ? [...ids][0] : undefined;
}

/** 1 for a segment as the locale spells it, -1 for one it spells otherwise, and 0 for a free value. */
function mark(part: Part, segment: string, params: Values, words: Words): number {
  const spelling =
    part.kind === 'variable'
      ? wordFor(part, String(params[part.name]), words)?.text
      : spellFixed(part, words);
  if (spelling === undefined) return 0;
  return spelling === toNfc(segment) ? 1 : -1;
}
