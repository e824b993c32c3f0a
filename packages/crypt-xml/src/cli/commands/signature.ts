import { Command } from 'commander';
import { CryptXml } from '../../crypt-xml';
import { optionsFor, readingOptions } from '../configure';
import { withFlags, type Flags } from '../flags';
import { displayName, print, printJson, withInput, writeOutput } from '../io';
import { identities, requireKeys } from '../keys';

export function signCommand(): Command {
  const command = new Command('sign')
    .description('sign the whole file with a private key')
    .argument('<file>', 'an XML file, or - for standard input');
  withFlags(command, 'key', 'legacy', 'out', 'inPlace');
  return command.action(async (file: string, flags: Flags) => {
    const keys = requireKeys(identities(flags), '--key', 'KEY_FILE');
    const crypt = new CryptXml(optionsFor(file, flags, keys));
    await writeOutput(file, flags, await withInput(file, flags, (input) => crypt.sign(input)));
  });
}

export function verifyCommand(): Command {
  const command = new Command('verify')
    .description('fail unless a trusted key has signed the whole file')
    .argument('<file>', 'an XML file, or - for standard input');
  withFlags(command, 'trust', 'json');
  return command.action(async (file: string, flags: Flags) => {
    const options = readingOptions(file, flags, []);
    requireKeys([...(options.trustedKeys ?? [])], '--trust', 'TRUST_FILE');
    const signer = await withInput(file, flags, (input) => new CryptXml(options).verify(input));
    const label = [signer.name, signer.fingerprint].filter(Boolean).join(' ');
    if (flags.json) printJson(signer);
    else if (!flags.quiet) print(`${displayName(file)}: signed by ${label}`);
  });
}
