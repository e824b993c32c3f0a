import { encodeLiteral } from '../path/encode';
import type { Words } from '../words/words';
import type { Definition, Fixed, Variable } from './definition';

/** A route in one locale, with its fixed text translated and encoded ahead of time. */
export interface Template {
  readonly route: Definition;
  readonly words: Words;
  /** The text before the first variable. */
  readonly head: string;
  readonly first: Step | null;
  /** Whether paths differ in length, through trailing defaults or a wildcard. */
  readonly isElastic: boolean;
}

/** A variable and the text that follows it. A chain is fewer trips to memory than arrays are. */
export interface Step {
  readonly variable: Variable;
  /** The variable's name if it takes any text as it is, which spares most assemblies a look at it. */
  readonly plainName: string | null;
  readonly after: string;
  readonly next: Step | null;
}

/** Paths will start with `prefix` and a slash; or, when it is null, with the first segment. */
export function makeTemplate(route: Definition, words: Words, prefix: string | null): Template {
  let first: Step | null = null;
  let texts: string[] = [];
  for (const part of route.parts.toReversed()) {
    if (part.kind === 'variable') {
      const plainName = part.isTranslated || part.requirement ? null : part.name;
      first = { variable: part, plainName, after: ['', ...texts].join('/'), next: first };
      texts = [''];
    } else texts.unshift(encodeFixed(part, words));
  }
  const head = (prefix === null ? texts : [prefix, ...texts]).join('/');
  const isElastic = route.hasWildcard || route.minLength < route.parts.length;
  return { route, words, head, first, isElastic };
}

function encodeFixed(part: Fixed, words: Words): string {
  if (part.kind === 'literal') return encodeLiteral(part.text);
  return words.get(part.id)?.encoded ?? encodeURIComponent(part.id);
}
