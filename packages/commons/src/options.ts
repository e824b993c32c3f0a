import { isPlainObject, nearest, resolveOptions, sharedState, type Logger } from '@zf/core';
import { aLocale, anAddress, aTransport, aView } from './email/rules';
import type { EmailAddress, EmailTransport, EmailView } from './email/types';
import { toPath, type PathLike } from './io/paths';
import {
  aBoolean,
  aCount,
  aLimit,
  aLogger,
  aPath,
  aTimeout,
  checkArgument,
  checkOptions,
  hasMethods,
  invalidOption,
  rule,
  type Rule,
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
export const EMAIL_RULES = {
  locale: aLocale,
  translator: rule('an i18next instance', (value) => hasMethods(value, 't')),
  emailFolder: rule(aPath.expected, (value) => aPath.test(toPath(value as PathLike))),
  emailFrom: anAddress,
  emailTransport: aTransport,
  emailView: aView,
};

const GENERAL_RULES = {
  verbose: aBoolean,
  logger: aLogger,
  timeout: aTimeout,
  maxReadBytes: aLimit,
  maxOutputBytes: aLimit,
  maxResponseBytes: aLimit,
  maxDownloadBytes: aLimit,
  retries: aCount,
};

const RULES: Record<keyof CommonsOptions, Rule> = { ...GENERAL_RULES, ...EMAIL_RULES };

/** A checked copy of the options that are set. */
export function readOptions(options: CommonsOptions): CommonsOptions {
  checkArgument('options', options, rule('an object', isPlainObject));
  for (const option of Object.keys(options)) {
    if (Object.hasOwn(RULES, option)) continue;
    const meant = nearest(option, Object.keys(RULES));
    const hint = meant ? `; did you mean ${meant}?` : '';
    throw invalidOption(option, `there is no option ${option}${hint}`);
  }
  const given = withoutUndefined(options);
  checkOptions(given, RULES);
  return given;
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
  checkOptions(defaults, GENERAL_RULES);
  // Merging would copy a transport or a view, and so part it from its state.
  return { ...defaults, ...processDefaults().options, ...own };
}
