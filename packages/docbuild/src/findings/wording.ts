import { nearest } from '@zf/core';

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The end of a message that suggests the nearest candidate, or nothing if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const near = nearest(name, candidates);
  return near === null ? '' : `; did you mean "${near}"?`;
}

/** A piece of the user's text, short enough to quote in a message. */
export function excerpt(text: string): string {
  const characters = [...text.slice(0, 200).replace(/\s+/g, ' ').trim()];
  return characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join('');
}
