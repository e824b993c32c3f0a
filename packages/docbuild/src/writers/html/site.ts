import type { Neighbour, WriteContext } from '../writer';
import type { PageCache } from './page-cache';

export interface HtmlContext extends WriteContext {
  /** The translated files that are behind their originals. */
  outdated: ReadonlySet<string>;
  /** Absent where there will be no second build. */
  pageCache?: PageCache;
}

/** The same page in a neighbour, or its first where it has no such page. */
export function urlIn({ url, pages }: Neighbour, file: string): string {
  return url + (pages.has(file) ? file : 'index.html');
}
