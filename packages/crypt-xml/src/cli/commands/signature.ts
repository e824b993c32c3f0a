import { Command } from 'commander';
import { writeEncrypted } from '../../operations/call';
import { signDocument } from '../../signature/sign';
import { verifyDocument } from '../../signature/verify';
import { readSource } from '../../xml/source';
import { readingSettings, settingsFor } from '../configure';
import { withFlags, type Flags } from '../flags';
import { displayName, print, printJson, withInput } from '../io';
import { missingKeys, trustedKeys } from '../keys';
import { rewrite } from '../rewrite';

export function signCommand(): Command {
  const command = new Command('sign')
    .description('sign the whole file with a private key')
    .argument('<file>', 'an XML file, or - for standard input');
  withFlags(command, 'key', 'legacy', 'out', 'inPlace');
  return command.action(async (file: string, flags: Flags) => {
    const settings = await readingSettings(file, flags);
    await rewrite(file, flags, settings, async (input) => {
      const source = readSource(input, settings);
      return writeEncrypted(source, await signDocument(source.document, settings), settings);
    });
  });
}

export function verifyCommand(): Command {
  const command = new Command('verify')
    .description('fail unless a trusted key has signed the whole file')
    .argument('<file>', 'an XML file, or - for standard input');
  withFlags(command, 'trust', 'json');
  return command.action(async (file: string, flags: Flags) => {
    const trusted = await trustedKeys(flags);
    if (trusted.length === 0) throw missingKeys('--trust', 'TRUST_FILE');
    const settings = settingsFor(file, flags, [], trusted);
    const signer = await withInput(file, flags, (input) =>
      verifyDocument(readSource(input, settings).document, settings),
    );
    const label = [signer.name, signer.fingerprint].filter(Boolean).join(' ');
    if (flags.json) printJson(signer);
    else if (!flags.quiet) print(`${displayName(file)}: signed by ${label}`);
  });
}
