import { Command, Option } from 'commander';
import { readTrusted } from '../../operations/call';
import { secretsAsVariables } from '../../operations/environment';
import { openValues } from '../../operations/get';
import { noMatch } from '../../operations/targets';
import { resolveSettings, type Settings } from '../../options/settings';
import type { Source } from '../../xml/source';
import { runChild, withoutVariables } from '../child';
import { readingOptions } from '../configure';
import { collectPair, READING, withFlags, type Flags } from '../flags';
import { withInput } from '../io';
import { withoutKeys } from '../keys';

interface ExecFlags extends Flags {
  env?: Record<string, string>;
  prefix?: string;
}

export function execCommand(): Command {
  const command = new Command('exec')
    .description('run a program with the secrets in its environment')
    .usage('[options] <file> -- <program> [arguments...]')
    .argument('<file>', 'an XML file, or - for standard input')
    .argument('<program>')
    .argument('[arguments...]')
    .option(
      '-e, --env <name=xpath>',
      'pass only this value, under this name (repeatable)',
      collectPair,
    )
    .addOption(new Option('--prefix <text>', 'start each derived name with this').conflicts('env'));
  return withFlags(command, ...READING, 'namespace').action(exec);
}

async function exec(
  file: string,
  program: string,
  args: string[],
  flags: ExecFlags,
): Promise<void> {
  const settings = { ...resolveSettings(readingOptions(file, flags)), namespaces: flags.namespace };
  const variables = await withInput(file, flags, async (input) => {
    const source = await readTrusted(input, settings);
    return flags.env
      ? chosenVariables(source, settings, flags.env)
      : secretsAsVariables(source, settings, flags.prefix ?? '');
  });
  const inherited = withoutVariables(withoutKeys(flags), variables.keys());
  const env = { ...inherited, ...Object.fromEntries(variables) };
  process.exitCode = await runChild(program, args, { env });
}

async function chosenVariables(
  source: Source,
  settings: Settings,
  xpaths: Record<string, string>,
): Promise<Map<string, string>> {
  const valueAt = await openValues(source, settings);
  return new Map(
    Object.entries(xpaths).map(([name, xpath]) => {
      const value = valueAt(xpath);
      if (value === null) throw noMatch(xpath);
      return [name, value];
    }),
  );
}
