import { escapeTerminal, nearest } from '@zf/core';
import { describeValue } from '@zf/core/check';

/** A value as a message shows it. Text may come from a request, so it is escaped and cut short. */
export function describe(value: unknown): string {
  return escapeTerminal(describeValue(value));
}

/** The end of a message about an unknown name, when a known one is close to it. */
export function suggest(name: string, known: Iterable<string>): string {
  const closest = nearest(name, known);
  return closest === null ? '' : `; did you mean ${describe(closest)}?`;
}
