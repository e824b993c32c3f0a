import { FUNCTION, hasMethods, type Rule } from '@zf/core/check';
import { checkArgument, isRecord } from '../options/validate';
import type { Router } from '../router/router';
import type { RequestHints, RouteMatch, RouteName, RouteTypes } from '../router/types';

/** One function for all routes, or one for each by name. Each gets the match, then `Rest`. */
export type Handlers<Routes extends RouteTypes, Rest extends unknown[], Result> =
  | ((match: RouteMatch<Routes>, ...rest: Rest) => Result)
  | { [Name in RouteName<Routes>]?: (match: RouteMatch<Routes, Name>, ...rest: Rest) => Result };

/** What to do with a request, in terms that every server has. Null when no handler wants it. */
export type Decision<Rest extends unknown[], Result> =
  | ({ vary: string | null } & (
      { redirect: { status: number; location: string } } | { handle: (...rest: Rest) => Result }
    ))
  | null;

/** The request headers that Node's servers give, HTTP/2 included. */
export type NodeHeaders = Readonly<Record<string, string | string[] | undefined>>;

const ROUTER: Rule = ['a Router', (value) => hasMethods(value, 'resolveAsync')];
const BY_NAME: Rule = ['a function, or an object of them by route name', isRecord];

/** The part of an adapter that no server shapes: resolve the URL, and pick the handler. */
export function createDispatch<Routes extends RouteTypes, Rest extends unknown[], Result>(
  router: Router<Routes>,
  handlers: Handlers<Routes, Rest, Result>,
): (url: string, hints: RequestHints) => Promise<Decision<Rest, Result>> {
  type Handler = (match: RouteMatch<Routes>, ...rest: Rest) => Result;
  checkArguments(router, handlers);
  const byName = new Map(Object.entries(handlers) as [string, Handler | undefined][]);
  const handlerFor = (name: string): Handler | undefined =>
    typeof handlers === 'function' ? handlers : byName.get(name);

  return async (url, hints) => {
    const resolution = await router.resolveAsync(url, hints);
    const handler = resolution && handlerFor(resolution.match.name);
    if (!handler) return null;
    const { match, redirect, negotiated } = resolution;
    const vary = negotiated ? 'Accept-Language, Cookie' : null;
    return redirect ? { vary, redirect } : { vary, handle: (...rest) => handler(match, ...rest) };
  };
}

/** `hostname` is the framework's, which heeds its trusted proxies but leaves out the port. */
export function hintsOf(headers: NodeHeaders, hostname: string | undefined): RequestHints {
  const host = (headers.host ?? headers[':authority'])?.toString();
  return {
    host: !hostname || host?.startsWith(`${hostname}:`) ? host : hostname,
    cookie: headers.cookie?.toString(),
    acceptLanguage: headers['accept-language']?.toString(),
  };
}

/** Adds to a Vary header that something earlier, such as a CORS hook, may have set. */
export function joinVary(earlier: string | number | string[] | undefined, vary: string): string {
  return earlier ? `${String(earlier)}, ${vary}` : vary;
}

function checkArguments(router: unknown, handlers: unknown): void {
  checkArgument('the router', router, ROUTER);
  if (typeof handlers === 'function') return;
  checkArgument('handlers', handlers, BY_NAME);
  for (const [name, handler] of Object.entries(handlers as object)) {
    if (handler !== undefined) checkArgument(`handler ${name}`, handler, FUNCTION);
  }
}
