// Comparing costs the product of two lengths, and no misspelt name is longer than this.
const MAX_LENGTH = 200;

/**
 * The candidate that is the fewest edits away from `name`, ignoring case, for a "did you mean".
 * Null when none is within `maxDistance`, which defaults to about a third of the name.
 */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  maxDistance: number = Math.max(2, name.length / 3),
): string | null {
  const wanted = fold(name);
  let best: string | null = null;
  for (const candidate of candidates) {
    const other = fold(candidate);
    if (Math.abs(other.length - wanted.length) > maxDistance) continue;
    const edits = distance(wanted, other);
    if (edits > maxDistance) continue;
    best = candidate;
    maxDistance = edits - 1;
  }
  return best;
}

function fold(text: string): string {
  return text.slice(0, MAX_LENGTH).toLowerCase();
}

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}
