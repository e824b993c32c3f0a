import { printNumbers } from './numbers';
import { printStrings, printStructs } from './rivals';

const TABLES = { numbers: printNumbers, strings: printStrings, structs: printStructs };

/**
 * Flags: `--numbers`, `--strings` or `--structs` for one table, `--quick` for one round instead of
 * three, `--cpu` to compare CPU time, and `--no-peers` to leave them out of the numbers.
 */
export function run(flags: string[]): void {
  const chosen = Object.entries(TABLES).filter(([name]) => flags.includes(`--${name}`));
  for (const [, print] of chosen.length > 0 ? chosen : Object.entries(TABLES)) print(flags);
}
