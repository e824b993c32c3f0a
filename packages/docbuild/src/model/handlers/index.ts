import type { Handler } from '../context';
import { bibliography } from './bibliography';
import { blocks } from './blocks';
import { declarations } from './declarations';
import { definitions } from './definitions';
import { inlines } from './inlines';
import { links } from './links';
import { listings } from './listings';
import { lists } from './lists';
import { marks } from './marks';
import { math } from './math';
import { media } from './media';
import { metadata } from './metadata';
import { productions } from './productions';
import { synopses } from './synopses';
import { tables } from './tables';

/** What each DocBook element becomes. The sections of a manual's outline are not among them. */
export const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  [
    inlines,
    links,
    marks,
    math,
    blocks,
    lists,
    definitions,
    listings,
    synopses,
    declarations,
    productions,
    tables,
    media,
    metadata,
    bibliography,
  ].flatMap((group) => Object.entries(group)),
);
