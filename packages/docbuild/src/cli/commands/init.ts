import { escapeTerminal } from '@zf/core';
import type { Command } from 'commander';
import { displayPath } from '../../support/errors/diagnostic';

export function registerInit(program: Command): void {
  program
    .command('init')
    .description('start a new manual')
    .argument('[dir]', 'the folder to start it in (default: this one)')
    .option('--title <text>', "the manual's title")
    .option('--json', 'print the result as JSON')
    .option('-q, --quiet', 'print only what is wrong')
    .action(runInit);
}

async function runInit(
  dir: string | undefined,
  flags: { title?: string; json?: boolean; quiet?: boolean },
): Promise<void> {
  const { init } = await import('../../commands/init/init');
  const files = await init({ dir, title: flags.title });
  if (flags.json) process.stdout.write(`${JSON.stringify({ files }, null, 2)}\n`);
  else if (!flags.quiet) {
    const lines = files.map((file) => `Wrote ${displayPath(file)}`);
    const next = `Next, run "zf serve manual" or "zf build manual"${dir ? ` in ${dir}` : ''}.`;
    process.stdout.write(escapeTerminal(`${lines.join('\n')}\n\n${next}\n`));
  }
}
