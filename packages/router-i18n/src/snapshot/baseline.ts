import { splitPath } from '../path/split';
import { piecesOf, type Definition } from '../route/definition';
import { readParams } from '../route/read';
import { Table } from '../route/table';
import { spellFixed } from '../route/value';
import type { Entry, Words } from '../words/words';
import type { LocaleRecord } from './format';

/** Whether a path led to this route and these values when the snapshot was taken. */
type Baseline = (route: Definition, path: string, values: Record<string, string>) => boolean;

/** Tells published URLs from mere examples: `users/1` was never `:name`'s beside a numeric `:id`. */
export function createBaseline(
  routes: Definition[],
  { prefix, aliases = {} }: LocaleRecord,
  present: Words,
): Baseline {
  const words = present.withAliases(
    Object.entries(aliases).flatMap(([id, texts]) => texts.map((text): Entry => [id, text])),
  );
  // The snapshot does not keep the order of adding, so a route must win in either order.
  const tables = [routes, [...routes].reverse()].map((order) => new Table(order, words, null));
  return (route, path, values) => {
    const segments = splitPath(path.slice(prefix.length), Infinity) ?? [];
    return tables.every((table) => {
      const winner = table.find(segments, 0, (other) => {
        const isOwn = other.name === route.name;
        // Routes of the very same shape are told apart by their slugs.
        if (!isOwn && shapeOf(other, words) === shapeOf(route, words)) return null;
        const params = readParams(other, segments, 0, words);
        return params && { isOwn, params };
      });
      const isKept = ([name, value]: [string, string]): boolean =>
        String(winner?.params[name] ?? value) === value;
      return winner?.isOwn === true && Object.entries(values).every(isKept);
    });
  };
}

function shapeOf({ parts, minLength, maxLength, hasWildcard }: Definition, words: Words): string {
  const pieces = parts.map((part) =>
    piecesOf(part).map((piece) =>
      piece.kind === 'variable' ? [piece.requirement?.toString()] : spellFixed(piece, words),
    ),
  );
  return JSON.stringify([pieces, minLength, maxLength, hasWildcard]);
}
