import { Command, InvalidArgumentError } from 'commander';
import { startUi } from '../../ui/server';
import { withFlags, wholeNumber, type Flags } from '../flags';
import { note, print, printJson } from '../io';

export function uiCommand(assets: URL): Command {
  const command = new Command('ui')
    .description('serve a page for encrypting and decrypting, to this machine only')
    .option('-p, --port <number>', 'the port; by default any free one', port);
  return withFlags(command, 'json').action(async (flags: Flags & { port?: number }) => {
    const { url } = await startUi({ assets, port: flags.port, limits: flags.limit });
    if (flags.json) printJson({ url });
    else print(url);
    note(flags, 'open that address in a browser; Ctrl-C stops the server');
  });
}

function port(value: string): number {
  if (wholeNumber(value) > 65535) throw new InvalidArgumentError('It must be at most 65535.');
  return Number(value);
}
