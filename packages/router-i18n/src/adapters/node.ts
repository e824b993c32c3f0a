import type { IncomingMessage, ServerResponse } from 'node:http';
import { resolveOptions, type Logger } from '@zf/core';
import { withMethods } from '@zf/core/check';
import { checkOptions } from '../options/validate';
import type { Router } from '../router/router';
import type { RouteTypes } from '../router/types';
import { createDispatch, hintsOf, joinVary, type Handlers } from './dispatch';

type Next = (error?: unknown) => void;

/** What Express adds to a request. */
interface ExpressFields {
  originalUrl?: string;
  hostname?: string;
}

export interface NodeHandlerOptions {
  /** Hears of the errors that end in a 500 because there is no `next` to pass them to. */
  logger?: Logger;
}

/**
 * A request listener for `node:http`, and a middleware for Express and Connect. What it does not
 * handle goes to `next`; without one, it answers 404 or 500 itself.
 */
export function nodeHandler<
  Routes extends RouteTypes,
  Request extends IncomingMessage = IncomingMessage,
  Response extends ServerResponse = ServerResponse,
>(
  router: Router<Routes>,
  handlers: Handlers<Routes, [request: Request, response: Response, next: Next], unknown>,
  options: NodeHandlerOptions = {},
): (request: Request, response: Response, next?: Next) => void {
  checkOptions(options, { logger: withMethods('error') });
  const dispatch = createDispatch(router, handlers);

  const serve = async (request: Request, response: Response, next: Next): Promise<void> => {
    const { originalUrl, hostname } = request as ExpressFields;
    const url = originalUrl ?? request.url ?? '/';
    const decision = await dispatch(url, hintsOf(request.headers, hostname));
    if (!decision) return next();
    const { vary } = decision;
    if (vary) response.setHeader('vary', joinVary(response.getHeader('vary'), vary));
    if ('handle' in decision) await decision.handle(request, response, next);
    else
      response.writeHead(decision.redirect.status, { location: decision.redirect.location }).end();
  };

  return (request, response, next = (error) => finish(response, error, options)) => {
    // To `next`, a falsy error would mean "not mine".
    serve(request, response, next).catch((error: unknown) =>
      next(error || new Error('the handler failed without a reason')),
    );
  };
}

function finish(response: ServerResponse, error: unknown, options: NodeHandlerOptions): void {
  if (error) {
    const { logger } = resolveOptions('router-i18n', {}, options);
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
