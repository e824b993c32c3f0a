import { escapeTerminal, nearest } from '@zf/core';

const MAX_QUOTED_LENGTH = 80;

/** A value as a message shows it. Text may come from a request, so it is escaped and cut short. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    const isLong = value.length > MAX_QUOTED_LENGTH;
    return escapeTerminal(JSON.stringify(isLong ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value));
  }
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The end of a message about an unknown name, when a known one is close to it. */
export function suggest(name: string, known: Iterable<string>): string {
  const closest = nearest(name, known);
  return closest === null ? '' : `; did you mean ${describe(closest)}?`;
}
