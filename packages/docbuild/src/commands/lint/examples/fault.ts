import { Lines } from '../../../xml/source/lines';

/** The first syntax error in a piece of code. */
export interface SyntaxFault {
  /** Counted from 1. */
  line: number;
  /** Counted from 0. */
  column: number;
  message: string;
  /** True when the code is sound as far as it goes, and only stops too early. */
  isAtEnd?: boolean;
}

export type Checker = (code: string) => SyntaxFault | null;

/** What a fragment could have been cut out of: the code before it, on one line, and after it. */
export type Frame = readonly [before: string, after: string];

export function faultAt(code: string, offset: number, message: string): SyntaxFault {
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
): SyntaxFault | null {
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
export function furthest(attempts: readonly (() => SyntaxFault | null)[]): SyntaxFault | null {
  let best: SyntaxFault | null = null;
  for (const attempt of attempts) {
    const fault = attempt();
    if (!fault) return null;
    if (!best || isFurther(fault, best)) best = fault;
  }
  return best;
}

function isFurther(a: SyntaxFault, b: SyntaxFault): boolean {
  return a.line > b.line || (a.line === b.line && a.column > b.column);
}
