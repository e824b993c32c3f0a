import { setTimeout as sleep } from 'node:timers/promises';
import { CommonsError } from '../commons-error';
import { ensureParent } from '../io/change-file';
import type { OperationContext } from '../operation/context';
import { receive } from './receive';
import { discard, fetchFollowing } from './redirects';
import { buildRequest } from './request';
import type { HttpResponse } from './response';
import { delayAfterError, delayAfterResponse, isRepeatable } from './retry';
import type { HttpSettings } from './types';

const DEFAULTS = { maxRedirects: 20, retryDelay: 250, maxRetryDelay: 60_000 };

/** Sends the request, again where that is safe and may help, and reads the last response. */
export async function exchange(
  settings: HttpSettings,
  context: OperationContext,
): Promise<HttpResponse> {
  const { signal } = context;
  const { downloadFile, createMissedParents, maxRedirects = DEFAULTS.maxRedirects } = settings;
  // A request cannot be taken back, so a download with nowhere to go is refused before it.
  if (downloadFile && !createMissedParents) await ensureParent(downloadFile, false, context);
  const request = buildRequest(settings, signal);
  const policy = {
    retries: isRepeatable(request) ? (settings.retries ?? context.options.retries) : 0,
    retryDelay: settings.retryDelay ?? DEFAULTS.retryDelay,
    maxRetryDelay: settings.maxRetryDelay ?? DEFAULTS.maxRetryDelay,
  };

  for (let attempt = 1; ; attempt++) {
    let delay: number | null;
    let reason: string;
    try {
      const response = await fetchFollowing(request, maxRedirects, signal);
      delay = delayAfterResponse(response, attempt, policy);
      reason = `the server answered ${response.status} ${response.statusText}`.trim();
      if (delay === null)
        return judge(await receive(response, settings, context), reason, settings);
      await discard(response);
    } catch (error) {
      delay = error instanceof CommonsError ? delayAfterError(error, attempt, policy) : null;
      if (delay === null) throw error;
      reason = (error as CommonsError).message;
    }
    context.notify({ type: 'retry', attempt, delay, reason });
    await sleep(delay, undefined, { signal });
  }
}

function judge(response: HttpResponse, reason: string, settings: HttpSettings): HttpResponse {
  const { status } = response;
  if (status < 400 || settings.failOnErrorStatus === false) return response;
  const error = new CommonsError('HTTP_STATUS', reason, { status });
  throw Object.defineProperty(error, 'response', { value: response });
}
