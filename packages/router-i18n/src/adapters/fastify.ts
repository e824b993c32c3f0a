import type { Router } from '../router/router';
import type { RouteTypes } from '../router/types';
import { createDispatch, hintsOf, joinVary, type Handlers, type NodeHeaders } from './dispatch';

// Only what is used of Fastify's request and reply, so that its types need not be installed.
type RequestLike = {
  readonly url: string;
  readonly hostname: string;
  readonly headers: NodeHeaders;
};

type ReplyLike = {
  code(status: number): unknown;
  header(name: string, value: string): unknown;
  getHeader(name: string): string | number | string[] | undefined;
  send(payload?: unknown): unknown;
  callNotFound(): unknown;
};

/**
 * A Fastify route handler, for `app.all('/*', ...)`. A handler returns its payload or sends it, and
 * what has no handler goes to Fastify's not-found handler.
 */
export function fastifyHandler<
  Routes extends RouteTypes,
  Request extends RequestLike = RequestLike,
  Reply extends ReplyLike = ReplyLike,
>(
  router: Router<Routes>,
  handlers: Handlers<Routes, [request: Request, reply: Reply], unknown>,
): (request: Request, reply: Reply) => Promise<unknown> {
  const dispatch = createDispatch(router, handlers);
  return async (request, reply) => {
    const decision = await dispatch(request.url, hintsOf(request.headers, request.hostname));
    if (!decision) {
      reply.callNotFound();
      return reply;
    }
    const { vary } = decision;
    if (vary) reply.header('vary', joinVary(reply.getHeader('vary'), vary));
    if ('handle' in decision) {
      // As in Fastify itself, a handler that returns nothing, not even a promise, sends later.
      const result = decision.handle(request, reply);
      return result === undefined ? reply : result;
    }
    reply.code(decision.redirect.status);
    reply.header('location', decision.redirect.location);
    return reply.send();
  };
}
