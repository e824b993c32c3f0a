import { withMethods } from '@zf/core/check';
import { checkArgument } from '../options/validate';
import type { RouteTypes } from '../resolve/types';
import type { Router } from '../router/router';
import { locationsOf } from './locations';

// Only what is used of Vue Router's history, so that its types need not be installed.
type HistoryLike = {
  readonly location: string;
  push(to: string, data?: object): void;
  replace(to: string, data?: object): void;
  listen(listener: (to: string, from: string, information: never) => void): () => void;
  createHref(location: string): string;
};

/**
 * Wraps a history of Vue Router, which then sees `/de/user/1` while the address bar and each
 * `RouterLink` show `/de/benutzer/1`. Put the application's routes under `/:locale`.
 */
export function translateHistory<Routes extends RouteTypes, History extends HistoryLike>(
  router: Router<Routes>,
  history: History,
): History {
  const { inward, outward } = locationsOf(router);
  checkArgument('the history', history, withMethods('push', 'replace', 'listen', 'createHref'));
  const translated: HistoryLike = {
    get location() {
      return inward(history.location);
    },
    push: (to, data) => history.push(outward(to), data),
    replace: (to, data) => history.replace(outward(to), data),
    listen: (listener) =>
      history.listen((to, from, information) => listener(inward(to), inward(from), information)),
    createHref: (location) => history.createHref(outward(location)),
  };
  return Object.setPrototypeOf(translated, history) as History;
}
