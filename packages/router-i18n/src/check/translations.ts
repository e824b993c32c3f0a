import { describe } from '../errors/describe';
import { piecesOf, type Definition } from '../route/definition';
import type { SimplePart } from '../route/parts';
import { segmentsOf } from '../route/value';
import type { Words } from '../words/words';
import type { Problem } from './problem';

/** Where a message id can appear in a URL. */
interface Use {
  readonly route: Definition;
  readonly keyPrefix: string | undefined;
  readonly isWholeWord: boolean;
}

/** The uses of each message id, by its full key. */
type Uses = Map<string, Use[]>;

/** The ids that can reach a URL. `allWords` holds the values of an unrestricted `:@variable`. */
export function findUses(routes: readonly Definition[], allWords: Words[]): Uses {
  const uses: Uses = new Map();
  const separator = allWords[0]?.separator ?? '.';
  for (const route of routes) {
    for (const piece of route.parts.flatMap(piecesOf)) {
      const keyPrefix = piece.kind === 'variable' ? piece.keyPrefix : undefined;
      const isWholeWord = piece.kind === 'word' && route.parts.includes(piece);
      for (const id of idsOf(piece, allWords)) {
        const key = keyPrefix === undefined ? id : keyPrefix + separator + id;
        if (!uses.has(key)) uses.set(key, []);
        uses.get(key)?.push({ route, keyPrefix, isWholeWord });
      }
    }
  }
  return uses;
}

/** Finds ids that the locale has no word of its own for. */
export function findMissing(locale: string, ownWords: Words, uses: Uses): Problem[] {
  return [...uses]
    .filter(([id]) => !ownWords.get(id))
    .map(([id, places]) => ({
      kind: 'missing-translation',
      locale,
      id,
      routes: namesOf(places),
      message: `${locale}: ${describe(id)} has no translation`,
    }));
}

/** Finds ids that are spelt alike. Those under different key prefixes cannot be confused. */
export function findDuplicates(locale: string, words: Words, uses: Uses): Problem[] {
  const groups = new Map<string, { translation: string; ids: string[] }>();
  for (const [id, places] of uses) {
    const translation = words.spell(id);
    for (const keyPrefix of new Set(places.map((use) => use.keyPrefix))) {
      const key = JSON.stringify([keyPrefix, translation]);
      groups.set(key, { translation, ids: [...(groups.get(key)?.ids ?? []), id] });
    }
  }
  return [...groups.values()]
    .filter(({ ids }) => ids.length > 1)
    .map(({ translation, ids }) => ({
      kind: 'duplicate-translation',
      locale,
      translation,
      ids,
      message: `${locale}: ${describe(translation)} stands for ${ids.map(describe).join(' and ')}`,
    }));
}

/** Finds translations whose slash is written as `%2F`. */
export function findSlashes(locale: string, words: Words, uses: Uses): Problem[] {
  return [...uses].flatMap(([id, places]): Problem | [] => {
    const translation = words.spell(id);
    if (!translation.includes('/')) return [];
    const encoded = places.filter(
      ({ route, isWholeWord }) => !isWholeWord || segmentsOf(route, translation)[0] === translation,
    );
    if (encoded.length === 0) return [];
    return {
      kind: 'slash-in-translation',
      locale,
      id,
      translation,
      routes: namesOf(encoded),
      message: `${locale}: the slash of ${describe(translation)} becomes %2F; only an @word that fills a segment, with syntax 'extended', can be several segments`,
    };
  });
}

function namesOf(uses: Use[]): string[] {
  return [...new Set(uses.map(({ route }) => route.name))];
}

function idsOf(piece: SimplePart, allWords: Words[]): string[] {
  if (piece.kind === 'word') return [piece.id];
  if (piece.kind === 'literal' || !piece.isTranslated) return [];
  const { requirement, fallback, keyPrefix } = piece;
  const values =
    requirement?.listValues() ??
    [...new Set(allWords.flatMap((words) => words.under(keyPrefix).ids()))].filter(
      (id) => requirement?.accepts(id) ?? true,
    );
  return fallback ? [fallback, ...values] : values;
}
