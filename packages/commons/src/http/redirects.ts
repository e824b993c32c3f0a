import { CommonsError } from '../commons-error';
import { isStream } from '../content/content';
import { networkError } from './network-error';
import { withoutUser, type HttpRequest } from './request';
import { isHttpUrl } from './rules';

const REDIRECTS = [301, 302, 303, 307, 308];

// `fetch` would drop only Authorization and cookies, but a key may travel in a header of any name.
const HARMLESS_HEADER =
  /^(accept(-encoding|-language)?|cache-control|content-(type|length|encoding|language)|if-[a-z-]+|range|user-agent)$/;

/** Fetches, following up to `maxRedirects` redirects. With 0, a redirect is the response. */
export async function fetchFollowing(
  first: HttpRequest,
  maxRedirects: number,
  signal: AbortSignal | undefined,
): Promise<Response> {
  for (let request = first, count = 1; ; count++) {
    const { url, ...init } = request;
    const response = await fetch(url, {
      ...init,
      signal,
      redirect: 'manual',
      duplex: 'half',
    }).catch((error) => Promise.reject(networkError(error)));
    const location = response.headers.get('location');
    if (maxRedirects === 0 || location === null || !REDIRECTS.includes(response.status)) {
      return response;
    }
    await discard(response);
    if (count > maxRedirects) {
      const message = `redirected at least ${count} times; maxRedirects is ${maxRedirects}`;
      const limits = { option: 'maxRedirects', limit: maxRedirects, actual: count };
      throw new CommonsError('LIMIT_EXCEEDED', message, limits);
    }
    request = redirected(request, response.status, location);
  }
}

/** Lets go of the connection of a response that will not be read. */
export async function discard(response: Response): Promise<void> {
  await response.body?.cancel().catch(() => {});
}

function redirected(request: HttpRequest, status: number, location: string): HttpRequest {
  // Headers arrive as Latin-1, and servers write non-ASCII paths in UTF-8.
  const url = URL.parse(Buffer.from(location, 'latin1').toString(), request.url.href);
  if (!url || !isHttpUrl(url.href)) {
    throw new CommonsError('INVALID_RESPONSE', 'redirected to something that is no HTTP URL', {
      status,
    });
  }
  const becomesGet =
    status === 303 ? request.method !== 'HEAD' : status <= 302 && request.method === 'POST';
  if (!becomesGet && isStream(request.body)) {
    const message = `redirected to ${url.origin}${url.pathname}, and a stream cannot be sent again`;
    throw new CommonsError('INVALID_RESPONSE', message, { status });
  }
  const headers = Object.entries(request.headers).filter(
    ([name]) =>
      (url.origin === request.url.origin || HARMLESS_HEADER.test(name)) &&
      !(becomesGet && name.startsWith('content-')),
  );
  const next = { url: withoutUser(url), headers: Object.fromEntries(headers) };
  return becomesGet ? { ...next, method: 'GET' } : { ...request, ...next };
}
