import type { RequestHints, RouteTypes } from '../resolve/types';
import { resolverOf } from '../router/internals';
import type { Router } from '../router/router';
import { toInternal, toPublic } from './convert';

/** Converts a browser's locations for a client-side router. One that no route has passes unchanged. */
export interface Locations {
  /** `/de/benutzer/1` gives `/de/user/1`: the locale's tag, and then the internal URL. */
  readonly inward: (location: string) => string;
  readonly outward: (location: string) => string;
}

/** What is used of a browser's globals, which a server lacks. */
interface Browser {
  readonly location?: { readonly host: string };
  readonly document?: { readonly cookie: string };
  readonly navigator?: { readonly languages?: readonly string[] };
}

/** The conversions for one router. */
export function locationsOf<Routes extends RouteTypes>(router: Router<Routes>): Locations {
  resolverOf(router);
  return {
    inward(location) {
      const internal = toInternal(router, location, browserHints());
      return internal
        ? `/${internal.locale}${internal.href.replace(/^\/(?=[?#]|$)/, '')}`
        : location;
    },
    outward(location) {
      const [, locale = '', rest = ''] = /^\/([^/?#]+)(.*)/s.exec(location) ?? [];
      return (router.locales.includes(locale) && toPublic(router, rest, locale)) || location;
    },
  };
}

function browserHints(): RequestHints {
  const { location, document, navigator } = globalThis as Browser;
  if (!document) return {};
  return {
    host: location?.host,
    cookie: document.cookie,
    acceptLanguage: navigator?.languages?.join(),
  };
}
