import { existsSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { Command, Option } from 'commander';
import { CryptXmlError, invalidOption } from '../../support/error';
import { generateKey, KEY_TYPES, type KeyType } from '../../keys/generate';
import type { Flags } from '../flags';
import { print, printJson } from '../io';
import { keyPassphrase } from '../keys';

interface KeygenFlags extends Flags {
  type: KeyType;
  out: string;
}

export function keygenCommand(): Command {
  return new Command('keygen')
    .description('make a private key, and its public key beside it as .pub')
    .requiredOption('-o, --out <file>', 'the private key to write, such as alice.key')
    .addOption(
      new Option('-t, --type <type>', 'the kind of key').choices(KEY_TYPES).default('rsa-3072'),
    )
    .option(
      '--key-passphrase-file <file>',
      'encrypt the private key with this passphrase; - asks for it',
    )
    .option('--json', 'print JSON')
    .option('-q, --quiet', 'print nothing')
    .action(keygen);
}

async function keygen(flags: KeygenFlags): Promise<void> {
  const { type, out: keyFile } = flags;
  const isPair = type !== 'aes-256';
  if (keyFile === '-') throw invalidOption('--out', 'needs a file, not -');
  if (!isPair && flags.keyPassphraseFile) {
    throw invalidOption('--key-passphrase-file', 'is for key pairs, not for an AES key');
  }
  const publicKeyFile = isPair ? `${keyFile.replace(/\.(key|pem)$/i, '')}.pub` : null;
  const taken = [keyFile, publicKeyFile].find((file) => file && existsSync(file));
  if (taken)
    throw new CryptXmlError('INVALID_ARGUMENT', `${taken} exists, and a key is never overwritten`);

  const {
    key,
    publicKey,
    fingerprint = null,
  } = await generateKey(type, await keyPassphrase(flags, true));
  await writeFile(keyFile, key, { mode: 0o600, flag: 'wx' });
  try {
    if (publicKeyFile && publicKey) await writeFile(publicKeyFile, publicKey, { flag: 'wx' });
  } catch (error) {
    await rm(keyFile);
    throw error;
  }

  if (flags.json) return printJson({ type, keyFile, publicKeyFile, fingerprint });
  if (flags.quiet) return;
  print(`${keyFile}: ${isPair ? 'private' : 'AES'} key; keep it out of version control`);
  if (publicKeyFile) print(`${publicKeyFile}: public key ${fingerprint}`);
}
