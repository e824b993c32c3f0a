import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { DEFAULTS } from '../options';
import { run, type Flags } from './run';

export function createProgram(): Command {
  const formats = ['raw', 'json', 'csv'];
  const format = (name: string, description: string): Option =>
    new Option(`--${name}`, description).conflicts(formats.filter((other) => other !== name));
  const program: Command = new Command('zf-whois')
    .description('Look up domains, IP addresses and AS numbers over RDAP and WHOIS.')
    .version(version)
    .argument(
      '[names...]',
      'domains, URLs, addresses, blocks or AS numbers; - reads standard input',
    )
    .option('-f, --file <file>', 'read names from a file, one on each line', append)
    .option('--encoding <name>', "the file's encoding, where it is not Unicode")
    .addOption(format('raw', "print the servers' replies"))
    .addOption(format('json', 'print a JSON array'))
    .addOption(format('csv', 'print CSV'))
    .option('-o, --out <file>', 'write to a file')
    .option('-q, --quiet', 'print only errors; the exit code tells the rest')
    .addOption(
      new Option('--expect <status>', 'exit 1 unless every name has this status').choices([
        'available',
        'registered',
        'reserved',
      ]),
    )
    .option('--config <file>', 'an XML file that extends or replaces the built-in servers')
    .option('--print-config', 'print the config in force as XML')
    .addOption(
      new Option('--protocol <name>', 'auto asks RDAP first, then WHOIS')
        .choices(['auto', 'rdap', 'whois'])
        .default(DEFAULTS.protocol),
    )
    .option('--no-follow-referrals', 'ask the registry alone')
    .option('--allow-private-addresses', 'follow referrals into private networks')
    .option('--timeout <ms>', 'the time for one request', toNumber, DEFAULTS.timeout)
    .option('--retries <n>', 'further attempts after a failure', toNumber, DEFAULTS.retries)
    .option('--concurrency <n>', 'requests at once', toNumber, DEFAULTS.concurrency)
    .option('--rate <n>', 'requests a second', toNumber, DEFAULTS.rate)
    .option(
      '--server-concurrency <n>',
      'the same for one server',
      toNumber,
      DEFAULTS.serverConcurrency,
    )
    .option('--server-rate <n>', 'the same for one server', toNumber, DEFAULTS.serverRate)
    .option('--max-reply-bytes <n>', 'the largest reply', toNumber, DEFAULTS.maxReplyBytes)
    .addHelpText(
      'after',
      `
Exit codes:
  0  every name is available, registered or reserved (with --expect, as expected)
  1  a name is unknown, invalid or not as expected, or a file cannot be used
  2  wrong usage`,
    )
    .action(async (names: string[], flags: Flags) => {
      if (names.length === 0 && !flags.file && !flags.printConfig) {
        if (process.stdin.isTTY) program.help({ error: true });
        names.push('-');
      }
      process.exitCode = (await run(names, flags)) ? 0 : 1;
    });
  return program;
}

function append(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function toNumber(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) {
    throw new InvalidArgumentError('It must be a number.');
  }
  return Number(text);
}
