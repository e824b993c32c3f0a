import { escapeTerminal } from '@zf/core';
import type { Command } from 'commander';
import { displayPath } from '../../support/errors/diagnostic';
import { countOf } from '../../support/wording';
import { projectOptions, withProjectFlags, type ProjectFlags } from '../project-flags';

export function registerClean(program: Command): void {
  withProjectFlags(
    program
      .command('clean')
      .description('remove what builds wrote, and nothing else')
      .argument('[book]', 'the book, such as "manual"'),
  )
    .option('-o, --out <dir>', 'the folder that a build was given (default: build/<book>)')
    .action(runClean);
}

async function runClean(
  book: string | undefined,
  flags: ProjectFlags & { out?: string },
): Promise<void> {
  const { clean } = await import('../../commands/clean/clean');
  const result = await clean({ ...projectOptions(flags, book), out: flags.out });
  if (flags.json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else if (!flags.quiet) {
    const dir = escapeTerminal(displayPath(result.dir));
    process.stdout.write(`Removed ${countOf(result.removed, 'file')} from ${dir}\n`);
  }
}
