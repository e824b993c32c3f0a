import { nearest } from '@zf/core';

const SHORTLIST_LENGTH = 200;

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The end of a message that suggests the nearest candidate, or nothing if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const near = nearest(name, shortlist(name, [...candidates]));
  return near === null ? '' : `; did you mean "${near}"?`;
}

// An edit distance to each of a manual's ids is slow, and a slip leaves one end of a name whole.
function shortlist(name: string, candidates: string[]): string[] {
  if (candidates.length <= SHORTLIST_LENGTH) return candidates;
  const sharedEnds = (other: string): number => {
    let [head, tail] = [0, 0];
    while (head < name.length && name[head] === other[head]) head++;
    while (tail < name.length && name.at(-1 - tail) === other.at(-1 - tail)) tail++;
    return head + tail;
  };
  return candidates
    .map((candidate) => ({ candidate, shared: sharedEnds(candidate) }))
    .sort((a, b) => b.shared - a.shared)
    .slice(0, SHORTLIST_LENGTH)
    .map(({ candidate }) => candidate);
}

/** A piece of the user's text, short enough to quote in a message. */
export function excerpt(text: string): string {
  const characters = [...text.slice(0, 200).replace(/\s+/g, ' ').trim()];
  return characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join('');
}
