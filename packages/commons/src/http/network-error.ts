import { messageOf } from '@zf/core';
import { CommonsError, systemCodeOf } from '../commons-error';

/** `fetch` says only "fetch failed" or "terminated", and keeps the reason in its cause. */
export function networkError(cause: unknown): CommonsError {
  if (cause instanceof CommonsError) return cause;
  const reason = (cause as Error | null)?.cause ?? cause;
  if (reason instanceof CommonsError) return reason;
  const systemCode = systemCodeOf(reason);
  const message = messageOf(reason) || (systemCode ?? messageOf(cause));
  return new CommonsError('REQUEST_FAILED', message, { systemCode, cause });
}
