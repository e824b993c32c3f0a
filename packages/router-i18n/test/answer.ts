import type { Resolution, Router } from '../src/index';

/** A resolution in short: its redirect, or else the locale that it is served in. */
export function summarize(resolution: Resolution<{ locale: string }> | null) {
  const { match, redirect } = resolution ?? {};
  return redirect ? `${redirect.status} ${redirect.location}` : (match?.locale ?? null);
}

export const answer = (router: Router<any>, url: string, hints = {}) =>
  summarize(router.resolve(url, hints));

export const answerAsync = async (router: Router<any>, url: string, hints = {}) =>
  summarize(await router.resolveAsync(url, hints));
