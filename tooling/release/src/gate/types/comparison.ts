import type ts from 'typescript';

/** Who makes a value: a program passes an `input`, and the package gives an `output`. */
export type Direction = 'input' | 'output';

/** One way in which a released program would stop compiling. */
export interface Break {
  /** The way to it from the type that was compared, such as `.query(options).signal`. */
  path: string;
  reason: string;
}

/** What the rules for each kind of type share. */
export interface Comparison {
  checker: ts.TypeChecker;
  /** Type arguments to try on generics. */
  samples: readonly ts.Type[];
  /** The released declarations of optional properties that a program passes in. */
  options: { has(node: ts.Declaration): boolean; add?(node: ts.Declaration): void };
  compare(released: ts.Type, current: ts.Type, direction: Direction): Break[];
}

/** A break at the place that is being compared. */
export function broken(reason: string): Break[] {
  return [{ path: '', reason }];
}

/** Places `breaks` under one more step of the path. */
export function under(step: string, breaks: Break[]): Break[] {
  return breaks.map(({ path, reason }) => ({ path: step + path, reason }));
}

/** Nothing if any candidate passes; otherwise the breaks of the nearest, or `none` if there is none. */
export function bestOf<T>(
  candidates: readonly T[],
  attempt: (candidate: T) => Break[],
  none: Break[] = [],
): Break[] {
  let best: Break[] | undefined;
  for (const candidate of candidates) {
    const breaks = attempt(candidate);
    if (breaks.length === 0) return breaks;
    if (!best || breaks.length < best.length) best = breaks;
  }
  return best ?? none;
}

/** The direction of a function's arguments, given the function's own. */
export function opposite(direction: Direction): Direction {
  return direction === 'input' ? 'output' : 'input';
}
