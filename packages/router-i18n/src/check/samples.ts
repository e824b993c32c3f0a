import { piecesOf, type Definition } from '../route/definition';
import { OPEN, type Part, type Variable } from '../route/parts';
import { segmentsOf, spellFixed, wordFor } from '../route/value';
import type { Words } from '../words/words';

/** Stands for any value of a variable at once. No fixed text holds it. */
export const ANY = '\0';

/** One segment of a sample path. */
export interface Segment {
  readonly text: string;
  /** The same with `:name` for an open value, for people. */
  readonly shown: string;
  /** The listed values that it holds. */
  readonly values: string[];
  readonly part?: Part;
}

/**
 * A path of each length that the route has, with each value of `valuesOf` in turn. A wildcard or
 * rest parameter is meant to get only what other routes leave, so its path has `openLength` segments.
 */
export function samplesOf(
  route: Definition,
  words: Words,
  openLength: number,
  valuesOf: (variable: Variable) => string[] | null | undefined,
): Segment[][] {
  const { parts, minLength, hasWildcard, variables } = route;
  const spell = (part: Part, chosen?: Variable, value?: string): Segment[] => {
    if (part.kind === 'word') {
      return segmentsOf(route, spellFixed(part, words)).map((text) => ({
        text,
        shown: text,
        values: [],
      }));
    }
    const segment = { text: '', shown: '', values: [] as string[], part };
    for (const piece of piecesOf(part)) {
      let text: string;
      if (piece.kind === 'variable') {
        const id = (piece === chosen ? value : valuesOf(piece)?.[0]) ?? ANY;
        text = wordFor(piece, id, words)?.text ?? id;
        segment.values.push(id);
        segment.shown += id === ANY ? `${piece.isRest ? '*' : ':'}${piece.name}` : text;
      } else segment.shown += text = spellFixed(piece, words);
      segment.text += text;
    }
    return [segment];
  };

  const isOpen = route.maxLength === OPEN;
  const samples: Segment[][] = [];
  for (let length = isOpen ? parts.length : minLength; length <= parts.length; length++) {
    const add = (chosen?: Variable, value?: string): void => {
      const sample = parts.slice(0, length).flatMap((part) => spell(part, chosen, value));
      if (hasWildcard) sample.push({ text: ANY, shown: '*', values: [] });
      while (isOpen && sample.length < openLength)
        sample.push({ text: ANY, shown: '', values: [] });
      samples.push(sample);
    };
    add();
    for (const variable of variables.filter(({ position }) => position < length)) {
      for (const value of valuesOf(variable)?.slice(1) ?? []) add(variable, value);
    }
  }
  return samples;
}

/** A sample as people read it. */
export function showSample(prefix: string, sample: Segment[]): string {
  return prefix + sample.map(({ shown }) => shown && `/${shown}`).join('') || '/';
}
