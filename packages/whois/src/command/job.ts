import type { Whois } from '../node/whois';
import type { Flags } from './flags';
import type { Format } from './formats';
import type { Messages } from './messages';
import type { Item, Row } from './row';

/** A run of the command, whatever its output. */
export interface Job {
  readonly whois: Whois;
  readonly items: readonly Item[];
  readonly format: Format;
  readonly flags: Flags;
  readonly messages: Messages;
  /** Called for each item's result, in order, as it is written. */
  readonly inspect: (row: Row) => void;
}

/** Each name once, in the order given. */
export function distinctNames({ items }: Job): string[] {
  return [...new Set(items.map(({ name }) => name))];
}
