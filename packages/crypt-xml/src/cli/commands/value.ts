import { isUtf8 } from 'node:buffer';
import { decodeText } from '@zf/core';
import { Command } from 'commander';
import { CryptXml } from '../../crypt-xml';
import { CryptXmlError, invalidOption } from '../../error';
import { noMatch } from '../../operations/targets';
import { readingOptions } from '../configure';
import { READING, withFlags, type Flags } from '../flags';
import { note, print, printJson, withInput, writeOutput } from '../io';
import { recipients, requireKeys } from '../keys';

interface ValueFlags extends Flags {
  raw?: boolean;
}

export function getCommand(): Command {
  const command = new Command('get')
    .description('print one decrypted value')
    .argument('<file>', 'an XML file, or - for standard input')
    .argument('<xpath>')
    .option('--raw', 'add no line break');
  withFlags(command, ...READING, 'namespace', 'json');
  return command.action(async (file: string, xpath: string, flags: ValueFlags) => {
    const crypt = new CryptXml(readingOptions(file, flags));
    const value = await withInput(file, flags, async (input) => {
      const found = await crypt.get(input, xpath, { namespaces: flags.namespace });
      if (found === null) throw noMatch(xpath);
      return found;
    });
    if (flags.json) printJson(value);
    else if (flags.raw) process.stdout.write(value);
    else if (process.stdout.isTTY) print(value);
    else process.stdout.write(`${value}\n`);
  });
}

export function setCommand(): Command {
  const command = new Command('set')
    .description('store a value from standard input in the file, encrypted')
    .argument('<file>')
    .argument('<xpath>', 'the element, which is created if only its parent exists')
    .option('--raw', 'keep a final line break');
  withFlags(command, 'recipient', ...READING, 'namespace', 'cipher', 'out');
  return command.action(async (file: string, xpath: string, flags: ValueFlags) => {
    if (file === '-') throw invalidOption('set', 'needs a file, as standard input holds the value');
    const keys = requireKeys(recipients(flags), '--recipient', 'RECIPIENT_FILE');
    const crypt = new CryptXml(readingOptions(file, flags, keys));
    const value = await readValue(flags);
    const changed = await withInput(file, flags, (input) =>
      crypt.set(input, xpath, value, { namespaces: flags.namespace }),
    );
    await writeOutput(file, { ...flags, inPlace: flags.out === undefined }, changed);
  });
}

function readValue(flags: ValueFlags): Promise<string> {
  if (process.stdin.isTTY) note(flags, 'type the value, then Enter and Ctrl-D');
  return withInput('-', flags, async (bytes) => {
    const text = decodeValue(bytes);
    const value = flags.raw ? text : text.replace(/\r?\n$/, '');
    // Most likely the command before the pipe failed, and the old secret must survive that.
    if (value !== '' || flags.raw) return value;
    throw new CryptXmlError('INVALID_ARGUMENT', 'the value is empty; --raw stores it all the same');
  });
}

function decodeValue(bytes: Buffer): string {
  // PowerShell writes UTF-16 with a byte-order mark, which wins over the stated encoding.
  if (isUtf8(bytes) || /^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) {
    return decodeText(bytes, { encoding: 'utf-8', newlines: 'keep' }).text;
  }
  throw new CryptXmlError('UNDECODABLE', 'the value is not UTF-8 text; encode it, as in base64');
}
