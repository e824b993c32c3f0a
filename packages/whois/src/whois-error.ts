import { brandError, ZfError } from '@zf/core';

export type WhoisErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'INVALID_CONFIG'
  | 'UNREADABLE_FILE'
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

/** A value as a message shows it: short, and on one line. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return 'then' in value ? 'a promise (await it first)' : 'an object';
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  const { message, code } = Object(thrown) as Partial<NodeJS.ErrnoException>;
  // The error for a host whose addresses all fail has a code and no message.
  return message || code || String(thrown);
}
