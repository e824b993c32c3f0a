import { parseRetryAfter } from '@zf/core';
import type { CommonsError } from '../commons-error';
import { isStream } from '../content/content';
import type { HttpRequest } from './request';

const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS'];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
// A name that does not exist, or a bad certificate, will be no better in a second.
const PASSING_FAULT =
  /^(ECONN(RESET|REFUSED|ABORTED)|EPIPE|ETIMEDOUT|EAI_AGAIN|E(NET|HOST)UNREACH|UND_ERR_(SOCKET|RES_CONTENT_LENGTH_MISMATCH|\w+_TIMEOUT))$/;

export interface RetryPolicy {
  retries: number;
  retryDelay: number;
  maxRetryDelay: number;
}

export function isRepeatable({ method, body }: HttpRequest): boolean {
  return IDEMPOTENT_METHODS.includes(method) && !isStream(body);
}

/** How long to wait after this attempt, which counts from 1. Null when it is the last. */
export function delayAfterResponse(
  { status, headers }: Response,
  attempt: number,
  policy: RetryPolicy,
): number | null {
  if (attempt > policy.retries || !PASSING_STATUSES.includes(status)) return null;
  const asked = parseRetryAfter(headers.get('retry-after'));
  if (asked === null) return backOff(attempt, policy);
  // Coming back sooner than the server asked would only be refused again.
  return asked <= policy.maxRetryDelay ? asked : null;
}

export function delayAfterError(
  { code, systemCode = '' }: CommonsError,
  attempt: number,
  policy: RetryPolicy,
): number | null {
  const isPassing = code === 'REQUEST_FAILED' && PASSING_FAULT.test(systemCode);
  return isPassing && attempt <= policy.retries ? backOff(attempt, policy) : null;
}

// The random part keeps clients that failed together from all coming back together.
function backOff(attempt: number, { retryDelay, maxRetryDelay }: RetryPolicy): number {
  const doubled = retryDelay * 2 ** Math.min(attempt - 1, 31);
  return Math.round(Math.min(doubled * (1 + Math.random() / 4), maxRetryDelay));
}
