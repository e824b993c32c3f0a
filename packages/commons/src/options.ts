import { resolveOptions, sharedState, type Logger } from '@zf/core';
import { BOOLEAN, hasMethods, LIMIT, type Rules } from '@zf/core/check';
import { aLocale, anAddress, aTransport, aView } from './email/rules';
import type { EmailAddress, EmailTransport, EmailView } from './email/types';
import { toPath, type PathLike } from './io/paths';
import {
  aCount,
  aLogger,
  aPath,
  aTimeout,
  checkOptions,
  checkValues,
  isPath,
} from './operation/rules';
import { withoutUndefined } from './operation/without-undefined';

/** What an instance's operations use where their own setters say nothing. */
export interface CommonsOptions {
  verbose?: boolean;
  logger?: Logger;
  /** In milliseconds. By default `http` and `email` have ten minutes, and the others no limit. */
  timeout?: number;
  maxReadBytes?: number;
  maxOutputBytes?: number;
  maxResponseBytes?: number;
  maxDownloadBytes?: number;
  /** How often `http` repeats an idempotent request. */
  retries?: number;
  locale?: string | Intl.Locale;
  /** An i18next instance, which mail templates call as `it.t`. */
  translator?: object;
  emailFolder?: PathLike;
  emailFrom?: EmailAddress;
  emailTransport?: EmailTransport;
  emailView?: EmailView;
}

declare module '@zf/core' {
  interface ComponentOptions {
    commons: CommonsOptions;
  }
}

/** The default timeout of the operations that wait for another machine. */
export const NETWORK_TIMEOUT = 600_000;

const MIB = 2 ** 20;

const BUILT_IN = {
  verbose: false,
  maxReadBytes: 256 * MIB,
  maxOutputBytes: 64 * MIB,
  maxResponseBytes: 64 * MIB,
  maxDownloadBytes: 65_536 * MIB,
  retries: 2,
};

export type ResolvedOptions = CommonsOptions &
  Required<Pick<CommonsOptions, keyof typeof BUILT_IN>>;

// These are checked only when mail is sent: a bad shared locale must not stop a file being read.
export const EMAIL_RULES: Rules = {
  locale: aLocale,
  translator: ['an i18next instance', (value) => hasMethods(value, 't')],
  emailFolder: [aPath[0], (value) => isPath(toPath(value as PathLike))],
  emailFrom: anAddress,
  emailTransport: aTransport,
  emailView: aView,
};

const GENERAL_RULES: Rules = {
  verbose: BOOLEAN,
  logger: aLogger,
  timeout: aTimeout,
  maxReadBytes: LIMIT,
  maxOutputBytes: LIMIT,
  maxResponseBytes: LIMIT,
  maxDownloadBytes: LIMIT,
  retries: aCount,
};

/** A checked copy of the options that are set. */
export function readOptions(options: CommonsOptions): CommonsOptions {
  checkOptions(options, { ...GENERAL_RULES, ...EMAIL_RULES });
  return withoutUndefined(options);
}

function processDefaults(): { options: CommonsOptions } {
  return sharedState('commons/process-defaults/v1', () => ({ options: {} }));
}

/** Sets what `Email`'s static methods set: above the published defaults, below an instance's. */
export function setProcessDefaults(options: CommonsOptions): void {
  const defaults = processDefaults();
  defaults.options = readOptions({ ...defaults.options, ...options });
}

export function withDefaults(own: CommonsOptions): ResolvedOptions {
  const defaults: ResolvedOptions = resolveOptions<typeof BUILT_IN, CommonsOptions>(
    'commons',
    BUILT_IN,
  );
  checkValues(defaults, GENERAL_RULES);
  // Merging would copy a transport or a view, and so part it from its state.
  return { ...defaults, ...processDefaults().options, ...own };
}
