import { FUNCTION } from '@zf/core/check';
import { checkOptions } from '../options/validate';
import type { Router } from '../router/router';
import type { RouteTypes } from '../router/types';
import { createDispatch, type Handlers } from './dispatch';

type Answer = Response | Promise<Response>;

export interface FetchHandlerOptions<Extra extends unknown[] = []> {
  /** Answers what no handler wants. Default: a plain 404. */
  notFound?: (request: Request, ...extra: Extra) => Answer;
}

/**
 * A function from `Request` to `Response`, as Deno, Bun and workers serve. Further arguments, such
 * as a worker's `env`, pass on to the handlers.
 */
export function fetchHandler<Routes extends RouteTypes, Extra extends unknown[] = []>(
  router: Router<Routes>,
  handlers: Handlers<Routes, [request: Request, ...extra: Extra], Answer>,
  options: FetchHandlerOptions<Extra> = {},
): (request: Request, ...extra: Extra) => Promise<Response> {
  checkOptions(options, { notFound: FUNCTION });
  const { notFound = () => new Response('Not Found', { status: 404 }) } = options;
  const dispatch = createDispatch(router, handlers);

  return async (request, ...extra) => {
    const decision = await dispatch(request.url, {
      cookie: request.headers.get('cookie'),
      acceptLanguage: request.headers.get('accept-language'),
    });
    if (!decision) return notFound(request, ...extra);
    const response =
      'handle' in decision
        ? await decision.handle(request, ...extra)
        : new Response(null, {
            status: decision.redirect.status,
            headers: { location: decision.redirect.location },
          });
    return decision.vary ? withVary(response, decision.vary) : response;
  };
}

function withVary(response: Response, vary: string): Response {
  // An upgrade (101) or a network error (0) cannot be rebuilt, and no cache keeps either.
  if (response.status < 200) return response;
  // The headers of a fetched or redirecting response are immutable.
  const copy = new Response(response.body, response);
  copy.headers.append('vary', vary);
  return copy;
}
