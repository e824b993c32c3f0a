import { BOOLEAN, SIGNAL, STRING, TEXT, type Rules } from '@zf/core/check';
import {
  aListener,
  aLogger,
  aTimeout,
  checkOption,
  checkSettings,
  invalidOption,
  missingSetting,
} from '../support/rules';
import type { Hooks, OperationState } from './state';

const COMMON_RULES: Rules = {
  id: TEXT,
  timeout: aTimeout,
  verbose: BOOLEAN,
  runInDryRun: BOOLEAN,
  signal: SIGNAL,
};

/** Throws for the first setting that is missing or wrong. */
export function checkOperation(operation: Hooks, { common, settings }: OperationState): void {
  if (common.refusal) throw invalidOption(common.refusal.option, common.refusal.reason);
  checkSettings(common, COMMON_RULES);
  for (const secret of common.secrets) checkOption('secret', secret, STRING);
  for (const log of common.logs.keys()) checkOption('log', log, aLogger);
  for (const listener of common.listeners.keys()) checkOption('listener', listener, aListener);
  for (const key of operation.required) {
    if (settings[key] === undefined) throw missingSetting(key);
  }
  operation.validate(settings);
}
