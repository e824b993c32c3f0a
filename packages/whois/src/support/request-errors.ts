import { messageOf } from '@zf/core';
import { WhoisError } from './whois-error';

/** A request got no reply. `cause` is an error, or the reason in words. */
export function connectionFailed(server: string, cause: unknown): WhoisError {
  // The error for a host whose addresses all fail has a code and no message.
  const detail = messageOf(cause) || codeOf(cause);
  return new WhoisError('CONNECTION_FAILED', `${server}: ${detail}`, {
    server,
    cause: typeof cause === 'string' ? undefined : cause,
  });
}

/** A reply is over `maxReplyBytes`. */
export function tooLarge(server: string, limit: number, actual: number): WhoisError {
  return new WhoisError(
    'LIMIT_EXCEEDED',
    `${server}: the reply has at least ${actual} bytes; maxReplyBytes is ${limit}`,
    { server, option: 'maxReplyBytes', limit, actual },
  );
}

/** A request took longer than `timeout`. */
export function timedOut(server: string, limit: number): WhoisError {
  const message = `${server}: no complete reply within the timeout of ${limit} ms`;
  return new WhoisError('TIMEOUT', message, { server, option: 'timeout', limit });
}

/** A chain of referrals or redirects is over `maxRedirects`. */
export function tooManyRedirects(server: string, limit: number): WhoisError {
  return new WhoisError(
    'LIMIT_EXCEEDED',
    `${server}: sent on at least ${limit + 1} times; maxRedirects is ${limit}`,
    { server, option: 'maxRedirects', limit, actual: limit + 1 },
  );
}

/** A referral or redirect leads to `address`, which is private. */
export function privateReferral(server: string, address: string): WhoisError {
  return new WhoisError(
    'UNSAFE_REFERRAL',
    `${server}: not followed, as ${address} is not a public address; ` +
      'list the server in the config, or set allowPrivateAddresses',
    { server },
  );
}

/** The `code` of a system error, or ''. */
export function codeOf(error: unknown): string {
  const { code } = Object(error) as { code?: unknown };
  return typeof code === 'string' ? code : '';
}
