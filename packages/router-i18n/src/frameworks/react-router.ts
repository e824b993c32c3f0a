import { FUNCTION } from '@zf/core/check';
import { checkArgument } from '../options/validate';
import type { RouteTypes } from '../resolve/types';
import type { Router } from '../router/router';
import { locationsOf } from './locations';

// Only what is used of the browser and of React Router, so that their types need not be installed.
type WindowLike = {
  readonly location: {
    readonly origin: string;
    readonly pathname: string;
    readonly search: string;
    readonly hash: string;
    assign(url: string): void;
    replace(url: string): void;
  };
  readonly history: {
    readonly state: unknown;
    pushState(state: unknown, title: string, url?: string): void;
    replaceState(state: unknown, title: string, url?: string): void;
  };
};

type DataRouterLike = { createHref: (location: never) => string };

/**
 * Creates a data router of React Router that sees `/de/user/1` while the address bar and each `Link`
 * show `/de/benutzer/1`. Put the application's routes under `/:locale`, and pass
 * `(options) => createBrowserRouter(routes, options)` as `create`.
 */
export function translateBrowserRouter<
  Routes extends RouteTypes,
  View extends WindowLike,
  DataRouter extends DataRouterLike,
>(
  router: Router<Routes>,
  window: View,
  create: (options: { window: View }) => DataRouter,
): DataRouter {
  const { inward, outward } = locationsOf(router);
  checkArgument('create', create, FUNCTION);
  const { location, history } = window;
  const current = (): string => location.pathname + location.search + location.hash;
  // An old URL, or one in the wrong language, is corrected in the address bar.
  const present = outward(inward(current()));
  if (present !== current()) history.replaceState(history.state, '', location.origin + present);

  const translatedHistory = override(history, {
    pushState: (state: unknown, title: string, url?: string) =>
      history.pushState(state, title, url && outward(url)),
    replaceState: (state: unknown, title: string, url?: string) =>
      history.replaceState(state, title, url && outward(url)),
  });
  const dataRouter = create({
    window: override(window, {
      history: translatedHistory,
      get location() {
        return Object.assign(new URL(location.origin + inward(current())), {
          assign: (url: string) => location.assign(outward(url)),
          replace: (url: string) => location.replace(outward(url)),
        });
      },
    }),
  });
  const { createHref } = dataRouter;
  dataRouter.createHref = (to) => outward(createHref(to));
  return dataRouter;
}

/** A view of a browser object with some members replaced. Its own methods need the real one as `this`. */
function override<T extends object>(original: T, members: object): T {
  return new Proxy(members, {
    get(_, key): unknown {
      if (Object.hasOwn(members, key)) return Reflect.get(members, key);
      const value: unknown = Reflect.get(original, key);
      return typeof value === 'function' ? value.bind(original) : value;
    },
  }) as T;
}
