import {
  aBoolean,
  aListener,
  aLogger,
  aName,
  aString,
  aTimeout,
  checkOption,
  checkOptions,
  hasMethods,
  invalidOption,
  missingSetting,
  rule,
} from './rules';
import type { Hooks, OperationState } from './state';

const COMMON_RULES = {
  id: aName,
  timeout: aTimeout,
  verbose: aBoolean,
  signal: rule('an AbortSignal', (value) => hasMethods(value, 'addEventListener')),
};

/** Throws for the first setting that is missing or wrong. */
export function checkSettings(operation: Hooks, { common, settings }: OperationState): void {
  if (common.refusal) throw invalidOption(common.refusal.option, common.refusal.reason);
  checkOptions(common, COMMON_RULES);
  for (const secret of common.secrets) checkOption('secret', secret, aString);
  for (const log of common.logs.keys()) checkOption('log', log, aLogger);
  for (const listener of common.listeners.keys()) checkOption('listener', listener, aListener);
  for (const key of operation.required) {
    if (settings[key] === undefined) throw missingSetting(key);
  }
  operation.validate(settings);
}
