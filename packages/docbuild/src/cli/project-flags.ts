import type { Command } from 'commander';
import type { ProjectOptions } from '../project/types';

export interface ProjectFlags {
  root?: string;
  master?: string;
  path?: string[];
  config?: string;
  json?: boolean;
  quiet?: boolean;
}

/** Adds the flags that say where a project is, with `--json` and `--quiet`. */
export function withProjectFlags(command: Command): Command {
  return command
    .option('--root <dir>', 'the folder of language folders')
    .option('--master <file>', 'any single DocBook document')
    .option(
      '--path <dir>',
      'another place to look for DTDs and entities (repeatable)',
      (dir: string, earlier: string[] = []) => [...earlier, dir],
    )
    .option('--config <file>', 'the config file (default: the nearest docbuild.json)')
    .option('--json', 'print the result as JSON')
    .option('-q, --quiet', 'print only what is wrong');
}

export function projectOptions(flags: ProjectFlags, book?: string): ProjectOptions {
  return { root: flags.root, master: flags.master, paths: flags.path, config: flags.config, book };
}
