import type { Diagnostic, Offset } from '../../../support/errors/diagnostic';
import { Lines } from '../../../xml/source/lines';

/** A place in a piece of code, as parsers and compilers give it. */
export interface CodePosition extends Pick<Offset, 'isAtEnd'> {
  /** Counted from 1. */
  line: number;
  /** Counted from 0. */
  column: number;
}

export type Checker = (code: string) => Diagnostic<CodePosition> | null;

/** What a fragment could have been cut out of: the code before it, on one line, and after it. */
export type Frame = readonly [before: string, after: string];

export function faultAt(code: string, offset: number, message: string): Diagnostic<CodePosition> {
  const { line, column } = new Lines(code).positionAt(offset);
  return { line, column: column - 1, message };
}

/**
 * Accepts code that parses in any of the frames. Otherwise the frame in which the parser got
 * furthest is taken for the one that the author meant.
 */
export function parseInFrames(
  code: string,
  frames: readonly Frame[],
  parse: Checker,
): Diagnostic<CodePosition> | null {
  return furthest(
    frames.map(([before, after]) => () => {
      const fault = parse(`${before}${code}\n${after}`);
      if (!fault) return null;
      const end = faultAt(code, code.trimEnd().length, 'the listing ends before its code does');
      const column = fault.line === 1 ? Math.max(fault.column - before.length, 0) : fault.column;
      return isFurther(end, { ...fault, column })
        ? { ...fault, column }
        : { ...end, isAtEnd: true };
    }),
  );
}

/** Null as soon as one attempt succeeds, else the fault of the one that got furthest. */
export function furthest(
  attempts: readonly (() => Diagnostic<CodePosition> | null)[],
): Diagnostic<CodePosition> | null {
  let best: Diagnostic<CodePosition> | null = null;
  for (const attempt of attempts) {
    const fault = attempt();
    if (!fault) return null;
    if (!best || isFurther(fault, best)) best = fault;
  }
  return best;
}

function isFurther(a: Diagnostic<CodePosition>, b: Diagnostic<CodePosition>): boolean {
  return a.line > b.line || (a.line === b.line && a.column > b.column);
}
