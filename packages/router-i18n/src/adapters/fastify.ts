import { checkOptions } from '../options/validate';
import type { RouteTypes } from '../resolve/types';
import type { Router } from '../router/router';
import {
  ADAPTER_RULES,
  createDispatch,
  fromNode,
  joinVary,
  type AdapterOptions,
  type Handlers,
  type NodeHeaders,
} from './dispatch';
import { changeRequestLanguage } from './http-middleware';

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
 *
 * @example
 * ```ts
 * import { Router } from '@zf/router-i18n';
 * import { fastifyHandler } from '@zf/router-i18n/fastify';
 *
 * const router = new Router({ locales: ['en', 'de'] }).add('user', 'user/:id');
 * const handler = fastifyHandler(router, { user: ({ params }) => params }); // for app.all
 * ```
 */
export function fastifyHandler<
  Routes extends RouteTypes,
  Request extends RequestLike = RequestLike,
  Reply extends ReplyLike = ReplyLike,
>(
  router: Router<Routes>,
  handlers: Handlers<Routes, [request: Request, reply: Reply], unknown>,
  options: AdapterOptions<Request> = {},
): (request: Request, reply: Reply) => Promise<unknown> {
  checkOptions(options, ADAPTER_RULES);
  const dispatch = createDispatch(router, handlers, options);
  return async (request, reply) => {
    const decision = await dispatch(
      request,
      fromNode(request.url, request.headers, request.hostname),
    );
    if (!decision) {
      reply.callNotFound();
      return reply;
    }
    for (const [name, value] of decision.headers) {
      // Fastify itself keeps the cookies that are set already.
      reply.header(name, name === 'vary' ? joinVary(reply.getHeader(name), value) : value);
    }
    if (!decision.redirect) {
      await changeRequestLanguage(router, request, decision.locale);
      // As in Fastify itself, a handler that returns nothing, not even a promise, sends later.
      const result = decision.handle(request, reply);
      return result === undefined ? reply : result;
    }
    reply.code(decision.redirect.status);
    reply.header('location', decision.redirect.location);
    return reply.send();
  };
}
