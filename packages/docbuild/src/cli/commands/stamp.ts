import { escapeTerminal } from '@zf/core';
import { Argument, type Command } from 'commander';
import type { StampOptions } from '../../commands/stamp/stamp';
import { displayPath } from '../../support/errors/diagnostic';
import { projectOptions, withProjectFlags, type ProjectFlags } from '../project-flags';

export function registerStamp(program: Command): void {
  withProjectFlags(
    program
      .command('stamp')
      .description('mark files as translated from the current source, or as reviewed')
      .addArgument(new Argument('<as>', 'what was done').choices(['translated', 'reviewed']))
      .argument('<files...>', 'XML files in a language folder'),
  )
    .option('--hash', 'write a content hash even where git has a commit')
    .action(
      async (as: StampOptions['as'], files: string[], flags: ProjectFlags & { hash?: boolean }) => {
        const { stamp } = await import('../../commands/stamp/stamp');
        const stamps = await stamp({ ...projectOptions(flags), as, files, hash: flags.hash });
        const lines = stamps.map(
          ({ file, tag, value, changed }) =>
            `${displayPath(file)}  ${tag}: ${value}${changed ? '' : ' (unchanged)'}\n`,
        );
        if (flags.json) process.stdout.write(`${JSON.stringify(stamps, null, 2)}\n`);
        else if (!flags.quiet) process.stdout.write(escapeTerminal(lines.join('')));
      },
    );
}
