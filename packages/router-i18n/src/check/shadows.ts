import { describe } from '../errors/describe';
import type { Part } from '../route/definition';
import { readValue, spellFixed } from '../route/read';
import { wordFor } from '../route/write';
import type { SiteLocale } from '../router/site';
import type { NamedRoute, Table } from '../router/table';
import type { Words } from '../words/words';
import type { Problem } from './problem';

/** Stands for any value of a variable at once. No fixed text is empty, so it matches none. */
const ANY = '';

/**
 * Finds routes whose own paths lead to another route. `users/new` beside `users/:id` is no finding,
 * as it takes one value of countless; beside `users/:mode` with the values `new|old`, it is.
 */
export function findShadowed(
  { tag: locale, prefix }: SiteLocale,
  table: Table,
  routes: NamedRoute[],
): Problem[] {
  const beyondAll = routes.reduce((most, { parts }) => Math.max(most, parts.length), 0) + 1;
  return routes.flatMap((route): Problem[] => {
    const shadows = new Map<string, string>();
    for (const sample of samplesOf(route, table.words, beyondAll)) {
      const winner = table.find(sample, 0, (other) =>
        other === route || covers(other, route, sample, table.words) ? other : null,
      );
      if (winner && winner !== route && !shadows.has(winner.name)) {
        shadows.set(winner.name, prefix + showSample(route, sample) || '/');
      }
    }
    return [...shadows].map(([shadowedBy, path]) => ({
      kind: 'shadowed-route',
      locale,
      route: route.name,
      shadowedBy,
      path,
      message: `${locale}: ${describe(path)} of route ${describe(route.name)} leads to route ${describe(shadowedBy)}`,
    }));
  });
}

/** A path of each length that the route has, with each listed value in turn. */
function* samplesOf(route: NamedRoute, words: Words, beyondAll: number): Generator<string[]> {
  const { parts, minLength, hasWildcard } = route;
  const choices = parts.map((part) => spellingsOf(part, words));
  // A wildcard is meant to get only what other routes leave, so it is tried where they have ended.
  const lengths = hasWildcard
    ? [beyondAll]
    : Array.from({ length: parts.length - minLength + 1 }, (_, extra) => minLength + extra);

  for (const length of lengths) {
    const first = Array.from({ length }, (_, position) => choices[position]?.[0] ?? ANY);
    yield first;
    for (const [position, spellings] of choices.slice(0, length).entries()) {
      for (const spelling of spellings.slice(1)) yield first.with(position, spelling);
    }
  }
}

function spellingsOf(part: Part, words: Words): string[] {
  if (part.kind !== 'variable') return [spellFixed(part, words)];
  const values = part.requirement?.listValues() ?? [ANY];
  return values.map((value) => wordFor(part, value, words)?.text ?? value);
}

/** Whether `other` accepts every value that the sample stands for. */
function covers(other: NamedRoute, route: NamedRoute, sample: string[], words: Words): boolean {
  return other.variables.every((variable) => {
    const { position, requirement, isTranslated } = variable;
    const segment = sample[position];
    if (segment === undefined || !requirement) return true;
    if (segment !== ANY) return readValue(variable, segment, words) !== null;
    const own = route.parts[position];
    return (
      own?.kind === 'variable' &&
      own.isTranslated === isTranslated &&
      requirement.equals(own.requirement)
    );
  });
}

function showSample({ parts, hasWildcard }: NamedRoute, sample: string[]): string {
  const shown = parts.slice(0, sample.length).map((part, position) => {
    const segment = sample[position]!;
    return part.kind === 'variable' && segment === ANY ? `/:${part.name}` : `/${segment}`;
  });
  return shown.join('') + (hasWildcard ? '/*' : '');
}
