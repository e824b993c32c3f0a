export { renderHreflang, renderSitemap, type SitemapOptions } from './alternates/markup';
export type { Problem } from './check/problem';
export { RouterError, type RouterErrorCode } from './errors/router-error';
export type {
  AssembleOptions,
  ReadyOptions,
  RouteConfig,
  RouteOptions,
  RouterOptions,
} from './options/types';
export type { AssembleParams, MatchedParams, ParamValue } from './route/params';
export { TranslatableRoute, type PrefixMatch } from './route/translatable-route';
export { Router } from './router/router';
export type {
  Alternate,
  RequestHints,
  Resolution,
  RouteMatch,
  RouterAssembleOptions,
} from './router/types';
