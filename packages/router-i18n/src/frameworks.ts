export { localeCookie, type CookieOptions } from './router/cookie';
export {
  toInternal,
  toInternalAsync,
  toPublic,
  toPublicAsync,
  type InternalUrl,
  type PublicUrlOptions,
} from './frameworks/convert';
export { listRoutes, type RouteInfo } from './frameworks/list-routes';
export { translateBrowserRouter } from './frameworks/react-router';
export { translateHistory } from './frameworks/vue-router';
