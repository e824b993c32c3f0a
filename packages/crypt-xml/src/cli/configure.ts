import type { CryptXmlKey, KeyPairInput } from '../keys/types';
import type { CryptXmlOptions } from '../options/types';
import type { Flags } from './flags';
import { displayName, note } from './io';
import { identities, requireKeys, trustedKeys } from './keys';

/** The library's options for the flags. Warnings go to standard error, headed by the file's name. */
export function optionsFor(file: string, flags: Flags, keys: CryptXmlKey[]): CryptXmlOptions {
  const { method, oaepHash, iterations, allowLegacy, limit } = flags;
  const warn = (message: string): void => note(flags, `${displayName(file)}: warning: ${message}`);
  const logger = { debug: warn, info: warn, warn, error: warn };
  return { ...limit, keys, method, oaepHash, iterations, allowLegacy, logger };
}

/** The same for a command that opens secrets, and so honours `--trust`. */
export function readingOptions(
  file: string,
  flags: Flags,
  keys: CryptXmlKey[] = requireKeys(identities(flags), '--key', 'KEY_FILE'),
): CryptXmlOptions {
  const trusted = trustedKeys(flags) as KeyPairInput[];
  return {
    ...optionsFor(file, flags, keys),
    trustedKeys: trusted.length > 0 ? trusted : undefined,
  };
}
