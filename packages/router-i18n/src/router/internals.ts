import { checkArgument } from '../options/validate';
import type { Resolver } from '../resolve/resolver';

/** The key under which a router keeps its resolver, for the other entries: each has its own modules in CJS. */
export const RESOLVER = Symbol.for('@zf/router-i18n/resolver/v1');

/** A router's site, routes and resolver. Throws for anything but a router. */
export function resolverOf(router: object): Resolver {
  checkArgument('the router', router, ['a Router', (value) => RESOLVER in Object(value)]);
  return Reflect.get(router, RESOLVER) as Resolver;
}
