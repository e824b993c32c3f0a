import { resolveOptions, type Logger } from '@zf/core';
import { importKeys, type Key } from '../keys/import';
import { DEFAULT_LIMITS, type Limits } from './limits';
import type { CryptXmlOptions, EncryptionMethod, OaepHash } from './types';
import { checkOptions, checkValues, SETTING_RULES } from './validate';

/** The options of one call, complete and checked, with its keys imported. */
export interface Settings extends Limits {
  method?: EncryptionMethod;
  keys: Key[];
  trustedKeys: Key[];
  oaepHash?: OaepHash;
  iterations: number;
  allowLegacy: boolean;
  logger?: Logger;
  signal?: AbortSignal;
  namespaces?: Readonly<Record<string, string>>;
}

const BUILT_IN = { ...DEFAULT_LIMITS, iterations: 600_000, allowLegacy: false };

export function resolveSettings(options: CryptXmlOptions): Settings {
  checkOptions(options, SETTING_RULES);
  // Merging would copy a provider, and part it from its state.
  const { keys, trustedKeys, ...plain } = options;
  const resolved = resolveOptions<typeof BUILT_IN, CryptXmlOptions>('crypt-xml', BUILT_IN, plain);
  checkValues(resolved, SETTING_RULES);
  return {
    ...resolved,
    keys: importKeys(keys ?? resolved.keys, 'keys'),
    trustedKeys: importKeys(trustedKeys ?? resolved.trustedKeys, 'trustedKeys'),
  };
}
