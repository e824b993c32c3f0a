import { isPlainObject, mergeOptions } from '@zf/core';
import { hasMethods, type Rule } from '@zf/core/check';
import { checkConfig, type WhoisConfigSettings } from '../config/settings';

/** The rule for a config. The application's defaults may hold the main entry's `WhoisConfig`. */
export const SETTINGS: Rule = [
  'the settings of a config',
  (value) => isPlainObject(value) || hasMethods(value, 'toJSON'),
];

/** A checked copy of a config's settings. */
export function readSettings(config: WhoisConfigSettings = {}): WhoisConfigSettings {
  const { toJSON } = config as { toJSON?: () => WhoisConfigSettings };
  const settings = toJSON?.call(config) ?? config;
  checkConfig(settings);
  return mergeOptions(settings);
}
