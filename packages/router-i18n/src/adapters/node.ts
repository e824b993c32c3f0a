import type { IncomingMessage, ServerResponse } from 'node:http';
import { resolveOptions, type Logger } from '@zf/core';
import { withMethods } from '@zf/core/check';
import { checkOptions } from '../options/validate';
import type { RouteTypes } from '../resolve/types';
import type { Router } from '../router/router';
import {
  ADAPTER_RULES,
  createDispatch,
  joinVary,
  type AdapterOptions,
  type Handlers,
} from './dispatch';
import { changeRequestLanguage } from './http-middleware';
import { readRequest, type ExpressFields } from './node-request';

type Next = (error?: unknown) => void;

/** The options of `nodeHandler`. */
export interface NodeHandlerOptions<Request = IncomingMessage> extends AdapterOptions<Request> {
  /** Logs the errors that end in a 500 because there is no `next` to pass them to. */
  logger?: Logger;
}

/**
 * A request listener for `node:http`, and a middleware for Express and Connect. What it does not
 * handle goes to `next`; without one, it answers 404 or 500 itself.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:http';
 * import { Router } from '@zf/router-i18n';
 * import { nodeHandler } from '@zf/router-i18n/node';
 *
 * const router = new Router({ locales: ['en', 'de'] }).add('user', 'user/:id');
 * createServer(nodeHandler(router, { user: ({ params }, _, response) => response.end(params.id) }));
 * ```
 */
export function nodeHandler<
  Routes extends RouteTypes,
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  router: Router<Routes>,
  handlers: Handlers<Routes, [request: Request, response: Response, next: Next], unknown>,
  options: NodeHandlerOptions<Request> = {},
): (request: Request, response: Response, next?: Next) => void {
  checkOptions(options, { ...ADAPTER_RULES, logger: withMethods('error') });
  const dispatch = createDispatch(router, handlers, options);

  const serve = async (request: Request, response: Response, next: Next): Promise<void> => {
    const decision = await dispatch(request, readRequest(request));
    if (!decision) return next();
    for (const [name, value] of decision.headers) {
      const earlier = response.getHeader(name);
      response.setHeader(
        name,
        name === 'vary' ? joinVary(earlier, value) : [earlier ?? [], value].flat().map(String),
      );
    }
    const { redirect } = decision;
    // Middleware may have rewritten the very URL that the redirect would lead back to.
    if (redirect && redirect.location !== (request as ExpressFields).originalUrl) {
      response.writeHead(redirect.status, { location: redirect.location }).end();
      return;
    }
    await changeRequestLanguage(router, request, decision.locale);
    await decision.handle(request, response, next);
  };

  return (request, response, next = (error) => finish(response, error, options.logger)) => {
    // To `next`, a falsy error would mean "not mine".
    serve(request, response, next).catch((error: unknown) =>
      next(error || new Error('the handler failed without a reason')),
    );
  };
}

function finish(response: ServerResponse, error: unknown, own: Logger | undefined): void {
  if (error) {
    const { logger } = resolveOptions('router-i18n', {}, { logger: own });
    logger?.error(String((error as Error).stack ?? error));
  }
  if (response.writableEnded) return;
  if (response.headersSent) return void response.destroy();
  for (const name of response.getHeaderNames()) {
    if (name.startsWith('content-')) response.removeHeader(name);
  }
  response
    .writeHead(error ? 500 : 404, { 'content-type': 'text/plain; charset=utf-8' })
    .end(error ? 'Internal Server Error' : 'Not Found');
}
