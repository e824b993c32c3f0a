import path from 'node:path';
import { run } from '../support/run';

/** The help of a command and of each of its subcommands. */
export function commandReport(script: string): string {
  const help = (...args: string[]): string =>
    run(process.execPath, [script, ...args, '--help'], { cwd: path.dirname(script) }).trim();
  const main = help();
  const listed = /^Commands:\n((?: .*\n?)+)/m.exec(main)?.[1] ?? '';
  const subcommands = [...listed.matchAll(/^ {2}([a-z][\w-]*)/gm)]
    .map((match) => match[1]!)
    .filter((name) => name !== 'help');
  return [main, ...subcommands.map((name) => help(name))].join('\n\n');
}
