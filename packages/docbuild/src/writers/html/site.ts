import type { WriteContext } from '../writer';
import type { PageCache } from './page-cache';

/** One language of one version, as a neighbour of the pages being written. */
export interface Neighbour {
  language: string;
  version?: string;
  /** The URL of its folder from ours, ending in a slash. Empty for our own. */
  url: string;
  pages: ReadonlySet<string>;
}

export interface HtmlContext extends WriteContext {
  version?: string;
  /** Where `project.root` lies for those who edit it, if the sources are a temporary copy. */
  editRoot?: string;
  /** Every language and version that is published with these pages, their own included. */
  neighbours: Neighbour[];
  /** The translated files that are behind their originals. */
  outdated: ReadonlySet<string>;
  pageCache: PageCache;
}

/** The same page in a neighbour, or its first where it has no such page. */
export function urlIn({ url, pages }: Neighbour, file: string): string {
  return url + (pages.has(file) ? file : 'index.html');
}
