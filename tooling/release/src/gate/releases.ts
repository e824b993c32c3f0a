/** A commit whose programs and stored files every later commit must keep working. */
export interface Release {
  commit: string;
  /**
   * Findings of the API check that break no program, each with the reason: a type that was wrong
   * about what the code did, or a flag that now lists the only values that ever worked.
   */
  corrections: Record<string, string>;
}

/** Every release, oldest first. */
export const RELEASES: readonly Release[] = [
  { commit: '33a2690becb9ea1823414a8f57bc2fe24cd92e62', corrections: {} },
];
