import { brandError, ZfError, type TextErrorCode } from '@zf/core';
import { describeValue, hasMethods } from '@zf/core/check';

export type WhoisErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'INVALID_CONFIG'
  | 'INVALID_LIST'
  | 'FILE_FAILED'
  | TextErrorCode
  | 'UNKNOWN_TLD'
  | 'NO_SERVER'
  | 'NO_VERDICT'
  | 'CONNECTION_FAILED'
  | 'UNSAFE_REFERRAL'
  | 'LIMIT_EXCEEDED'
  | 'TIMEOUT'
  | 'ABORTED';

type Details = 'server' | 'reason' | 'option' | 'limit' | 'actual' | 'file' | 'line';

/** Every error that this package throws. */
export class WhoisError extends ZfError<WhoisErrorCode, Pick<WhoisError, Details>> {
  static {
    brandError(this, 'WhoisError');
  }

  declare readonly server?: string;
  /** For `NO_VERDICT`, the result's `reason`. */
  declare readonly reason?: string;
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
  declare readonly file?: string;
  declare readonly line?: number;
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  return hasMethods(value, 'then') ? 'a promise (await it first)' : describeValue(value);
}
