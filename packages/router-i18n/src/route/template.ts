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

/**
 * A variable and the text that follows it. With thousands of templates, assembly mostly waits for
 * memory, so they are a chain of flat copies rather than an array of references.
 */
interface Step extends Variable {
  readonly after: string;
  readonly next: Step | null;
}

// A step with no translated text after it is the same in every locale, and is shared among them.
const lastSteps = new WeakMap<Variable, Step>();

/** Paths will start with `prefix` and a slash; or, when it is null, with the first segment. */
export function makeTemplate(route: Definition, words: Words, prefix: string | null): Template {
  let first: Step | null = null;
  let texts: string[] = [];
  for (const part of route.parts.toReversed()) {
    if (part.kind === 'variable') {
      first = makeStep(part, ['', ...texts].join('/'), first);
      texts = [''];
    } else texts.unshift(encodeFixed(part, words));
  }
  const head = (prefix === null ? texts : [prefix, ...texts]).join('/');
  const isElastic = route.hasWildcard || route.minLength < route.parts.length;
  return { route, words, head, first, isElastic };
}

function makeStep(variable: Variable, after: string, next: Step | null): Step {
  const last = lastSteps.get(variable);
  if (last?.after === after && last.next === next) return last;
  // A spread would leave most of the fields in a second block of memory.
  const { kind, name, position, isTranslated, requirement, fallback } = variable;
  const step = { name, position, isTranslated, requirement, after, next, fallback, kind };
  lastSteps.set(variable, step);
  return step;
}

function encodeFixed(part: Fixed, words: Words): string {
  if (part.kind === 'literal') return encodeLiteral(part.text);
  return words.get(part.id)?.encoded ?? encodeURIComponent(part.id);
}
