import { describe } from '../errors/describe';
import type { Part } from '../route/definition';
import type { NamedRoute } from '../router/table';
import type { Words } from '../words/words';
import type { Problem } from './problem';

/** Each id that can appear in a URL, with the names of the routes where it can. */
type UsedIds = Map<string, Set<string>>;

export function findUsedIds(routes: NamedRoute[], knownIds: string[]): UsedIds {
  const used: UsedIds = new Map();
  for (const { name, parts } of routes) {
    for (const id of parts.flatMap((part) => idsOf(part, knownIds))) {
      used.set(id, (used.get(id) ?? new Set<string>()).add(name));
    }
  }
  return used;
}

export function findMissing(locale: string, ownWords: Words, used: UsedIds): Problem[] {
  return [...used]
    .filter(([id]) => !ownWords.get(id))
    .map(([id, routes]) => ({
      kind: 'missing-translation',
      locale,
      id,
      routes: [...routes],
      message: `${locale}: ${describe(id)} has no translation`,
    }));
}

export function findDuplicates(locale: string, words: Words, used: UsedIds): Problem[] {
  const bySpelling = new Map<string, string[]>();
  for (const id of used.keys()) {
    const spelling = words.spell(id);
    bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), id]);
  }
  return [...bySpelling]
    .filter(([, ids]) => ids.length > 1)
    .map(([translation, ids]) => ({
      kind: 'duplicate-translation',
      locale,
      translation,
      ids,
      message: `${locale}: ${describe(translation)} stands for ${ids.map(describe).join(' and ')}`,
    }));
}

function idsOf(part: Part, knownIds: string[]): string[] {
  if (part.kind === 'word') return [part.id];
  if (part.kind === 'literal' || !part.isTranslated) return [];
  const { requirement, fallback } = part;
  const values =
    requirement?.listValues() ?? knownIds.filter((id) => requirement?.accepts(id) ?? true);
  return fallback ? [fallback, ...values] : values;
}
