import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CryptXmlError, invalidOption, prefixError } from '../error';
import { readKeyFile } from '../keys/key-file';
import { invalidKey, keyText } from '../keys/material';
import type { CryptXmlKey } from '../keys/types';
import { normalizeVariable, withoutVariables } from './child';
import type { Flags } from './flags';

const PREFIX = 'ZF_CRYPT_XML_';
const NAMED = /^([^=/\\]+)=([^=].*)$/;

/** A file may be a pipe, which can be read only once. */
const files = new Map<string, Buffer>();

export const KEY_HELP = `
Keys are read from files or the environment, never from an argument's value. Where
a flag takes a key or passphrase <file>, env:VARIABLE reads that variable instead,
and NAME=<file> names the key. Where no flag gives keys, these do:
  ${PREFIX}KEY_FILE         key files, separated as in PATH
  ${PREFIX}KEY              the text of a key
  ${PREFIX}PASSPHRASE       a passphrase, used as a key
  ${PREFIX}KEY_PASSPHRASE   unlocks an encrypted private key
  ${PREFIX}RECIPIENT_FILE   public key files to encrypt for
  ${PREFIX}TRUST_FILE       public key files, one of which must have signed`;

/** The keys that open secrets. */
export function identities(flags: Flags): CryptXmlKey[] {
  if (flags.key || flags.passphraseFile) return flaggedIdentities(flags);
  return [
    ...keysFrom([...filesIn('KEY_FILE'), ...variable('KEY')], flags),
    ...passphrasesFrom(variable('PASSPHRASE')),
  ];
}

/** The keys to encrypt for. Any flag silences the environment, so that nobody is added unseen. */
export function recipients(flags: Flags): CryptXmlKey[] {
  if (flags.recipient || flags.key || flags.passphraseFile) {
    return [...keysFrom(flags.recipient, flags), ...flaggedIdentities(flags)];
  }
  return [...keysFrom(filesIn('RECIPIENT_FILE'), flags), ...identities(flags)];
}

export function trustedKeys(flags: Flags): CryptXmlKey[] {
  return keysFrom(flags.trust ?? filesIn('TRUST_FILE'), flags);
}

export function requireKeys(keys: CryptXmlKey[], flag: string, name: string): CryptXmlKey[] {
  if (keys.length > 0) return keys;
  throw invalidOption(flag, `is needed, or else ${PREFIX}${name}`);
}

export function keysFrom(specs: readonly string[] = [], flags: Flags = {}): CryptXmlKey[] {
  return specs.flatMap((spec) => {
    const { name, origin } = parseSpec(spec);
    const [content, passphrase] = [readOrigin(origin), keyPassphrase(flags)];
    const isFile = !origin.startsWith('env:');
    try {
      return readKeyFile(content, {
        name,
        passphrase,
        fileName: isFile ? path.basename(origin) : '',
      });
    } catch (error) {
      throw !isFile && error instanceof CryptXmlError ? prefixError(`${origin}: `, error) : error;
    }
  });
}

export function passphrasesFrom(specs: readonly string[] = []): CryptXmlKey[] {
  return specs
    .map(parseSpec)
    .map(({ name, origin }) => ({ name, passphrase: readPassphrase(origin) }));
}

export function keyPassphrase({ keyPassphraseFile }: Flags): string | undefined {
  const origin = keyPassphraseFile ?? variable('KEY_PASSPHRASE')[0];
  return origin === undefined ? undefined : readPassphrase(origin);
}

/** This process's environment without the keys in it, for an editor or another child. */
export function withoutKeys(flags: Flags): NodeJS.ProcessEnv {
  const specs = [flags.key, flags.passphraseFile, flags.keyPassphraseFile].flatMap(
    (spec) => spec ?? [],
  );
  const named = specs
    .map((spec) => parseSpec(spec).origin)
    .filter((origin) => origin.startsWith('env:'))
    .map((origin) => origin.slice('env:'.length));
  const own = Object.keys(process.env).filter((name) => normalizeVariable(name).startsWith(PREFIX));
  return withoutVariables(process.env, [...own, ...named]);
}

function flaggedIdentities(flags: Flags): CryptXmlKey[] {
  return [...keysFrom(flags.key, flags), ...passphrasesFrom(flags.passphraseFile)];
}

function variable(name: string): string[] {
  return process.env[PREFIX + name] ? [`env:${PREFIX}${name}`] : [];
}

function filesIn(name: string): string[] {
  return (process.env[PREFIX + name] ?? '').split(path.delimiter).filter(Boolean);
}

function parseSpec(spec: string): { name?: string; origin: string } {
  const [, name, origin] = NAMED.exec(spec) ?? [];
  return origin === undefined || existsSync(spec) ? { origin: spec } : { name, origin };
}

function readOrigin(origin: string): string | Buffer {
  if (origin.startsWith('env:')) {
    const value = process.env[origin.slice(4)];
    if (!value) throw invalidKey(`the variable ${origin.slice(4)} is not set`);
    return value;
  }
  try {
    if (!files.has(origin)) files.set(origin, readFileSync(origin));
    return files.get(origin)!;
  } catch (error) {
    // An argument that names no file may be the key or passphrase itself, and is not repeated.
    const shown = /^[^\n]{1,200}\.\w{1,4}$/.test(origin) ? ` ${origin}` : '';
    const { code } = error as NodeJS.ErrnoException;
    throw invalidKey(
      `the key or passphrase file${shown} cannot be read (${code}); give a path or env:VARIABLE`,
    );
  }
}

function readPassphrase(origin: string): string {
  const passphrase = keyText(readOrigin(origin))?.replace(/\r?\n$/, '');
  if (!passphrase) throw invalidKey(`${origin}: the passphrase is empty, or is not text`);
  return passphrase;
}
