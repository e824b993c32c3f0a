// Compiled, never run: `types.test.ts` fails on any error here, and on any expected one that is gone.
import { createServer } from 'node:http';
import express, { type Request, type Response } from 'express';
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import { fastifyHandler } from '../src/fastify';
import { fetchHandler } from '../src/fetch';
import { toInternal } from '../src/frameworks';
import { Router, TranslatableRoute, type ParamValue } from '../src/index';
import { nodeHandler } from '../src/node';
import { generateSitemaps } from '../src/sitemap';
import { createSlugResolver } from '../src/slugs';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(proof: Same<Actual, Expected>): void;
};

const route = new TranslatableRoute('/@user/::x/@@y/:@mode/:id/');
typeOf(route.match('')).is<{ mode: string; id: string } | null>(true);
route.assemble({ mode: 'edit', id: 1 }, { locale: 'de' });
route.assemble({ id: 2 }, { match: route.match('') });
// @ts-expect-error: id is missing
route.assemble({ mode: 'edit' });
// @ts-expect-error: both are missing
route.assemble();
// @ts-expect-error: there is no such variable
route.assemble({ mode: 'edit', id: 1, other: 1 });
// @ts-expect-error: there is no such variable
new TranslatableRoute(':id', { requirements: { di: '\\d+' } });

const archive = new TranslatableRoute(':year/:page', {
  defaults: { year: 2006, page: null, by: 'a' },
});
typeOf(archive.match('')!).is<{ year: string | number; page: string | null; by: string }>(true);
archive.assemble();
archive.assemble(archive.match('')!);

const open = new TranslatableRoute(':id/*', { defaults: { page: 1 } });
typeOf(open.match('')!.id).is<string>(true);
typeOf(open.match('')!.sort).is<string | undefined>(true);
open.assemble({ id: 1, sort: 'name' });
open.assemble(open.match('')!);

const unseen = new TranslatableRoute(String(1), { requirements: { id: /\d/ } });
typeOf(unseen.match('')!.id).is<ParamValue | null | undefined>(true);
export const routes: TranslatableRoute[] = [route, archive, open];
typeOf(TranslatableRoute.getInstance({ route: ':a' }).match('')!).is<{ a: string }>(true);

const loose = new Router({ locales: ['en'] });
loose.add('user', '@user/:@mode/:id');
loose.assemble('user', { mode: 'edit', id: 1 }, { locale: 'de' });
loose.assemble('user', loose.match('')!.params);
typeOf(loose.match('')!.name).is<string>(true);

const router = new Router({ locales: ['en'] })
  .add('user', route)
  .add('archive', ':year', { defaults: { year: 2006 } })
  .addConfig({ home: '', post: { route: ':slug/:page', defaults: { page: 1 } } });
const match = router.match('')!;
typeOf(match.name).is<'user' | 'archive' | 'home' | 'post'>(true);
if (match.name === 'user') typeOf(match.params).is<{ mode: string; id: string }>(true);
router.assemble('home');
router.assemble('post', { slug: 'a' });
router.assemble('user', {}, { match });
router.assemble(match.name, match.params, { locale: 'de' });
router.alternates(match);
export const routers: Router[] = [loose, router];
// @ts-expect-error: there is no such route
router.assemble('usr');
// @ts-expect-error: slug is missing
router.assemble('post', {});

createServer(nodeHandler(router, { user: ({ params }, _, response) => response.end(params.id) }));
express().use(
  nodeHandler(router, (found, request: Request, response: Response) =>
    response.json([found.name, request.query]),
  ),
);
Fastify().all(
  '/*',
  fastifyHandler(router, {
    post: ({ params }, request: FastifyRequest, reply: FastifyReply) =>
      reply.type('text/plain').send(params.slug + request.id),
  }),
);
fetchHandler(router, { archive: ({ params }) => new globalThis.Response(String(params.year)) });
// @ts-expect-error: there is no such route
nodeHandler(router, { usr: () => {} });

const mixed = new TranslatableRoute('@{a:b}-:id-:@kind.:{ext}x/items::get/*path', {
  syntax: 'extended',
  requirements: { id: /\d+/ },
  keyPrefixes: { kind: 'kinds' },
});
typeOf(mixed.match('')!).is<{ id: string; kind: string; ext: string; path: string }>(true);
typeOf(new TranslatableRoute('post-:id/:a-b').match('')!).is<{ 'a-b': string }>(true);
routes.push(mixed);

const products = createSlugResolver({ bySlug: () => [], byId: async () => [] });
const extended = new Router({ locales: ['en'], syntax: 'extended' })
  .add('post', 'post-:id.:format', { defaults: { format: 'html' }, slugs: { id: products } })
  .add('classic', 'a:b/:c-d', { syntax: 'classic' })
  .add('lent', mixed)
  .addConfig({ file: 'f/*path', old: { route: 'x:y', syntax: 'classic', aliases: ['z'] } });
const found = extended.match('')!;
if (found.name === 'post') typeOf(found.params).is<{ id: string; format: string }>(true);
if (found.name === 'classic') typeOf(found.params).is<{ 'c-d': string }>(true);
if (found.name === 'lent') typeOf(found.params.path).is<string>(true);
if (found.name === 'file') typeOf(found.params).is<{ path: string }>(true);
extended.assemble('old', {}, { query: { a: [1] }, hash: 'b' });
typeOf(await extended.assembleAsync('post', { id: 1 })).is<string | null>(true);
routers.push(extended);
fetchHandler(extended, { file: ({ params }) => new globalThis.Response(params.path) });
generateSitemaps(extended, [{ name: 'post', params: { id: 1 }, lastmod: new Date() }]);
typeOf(toInternal(extended, '')!.match.name).is<typeof found.name>(true);
router.add('own', ':a-:b', { syntax: 'extended' }).assemble('own', { a: 1, b: 2 });
// @ts-expect-error: there is no such route
generateSitemaps(extended, [{ name: 'pots' }]);
// @ts-expect-error: path is missing
extended.assemble('file', {});
// @ts-expect-error: there is no such variable
extended.add('x', ':a-:b', { slugs: { c: products } });
