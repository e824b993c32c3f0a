import path from 'node:path';
import { run } from '../support/run';

/** The help of a command, or of the subcommand that `words` name. */
export function helpOf(script: string, words: string[]): string {
  return run(process.execPath, [script, ...words, '--help'], { cwd: path.dirname(script) }).trim();
}

/** The help of a command and of all its subcommands. */
export function commandReport(script: string, words: string[] = []): string {
  const help = helpOf(script, words);
  const listed = /^Commands:\n((?: .*\n?)+)/m.exec(help)?.[1] ?? '';
  const subcommands = (listed.match(/(?<=^ {2})[a-z][\w-]*/gm) ?? []).filter(
    (name) => name !== 'help',
  );
  return [help, ...subcommands.map((name) => commandReport(script, [...words, name]))].join('\n\n');
}
