import type { Section } from '../../model/types';
import { plainText, visitContent } from '../../model/walk';
import type { Page, PagePlan } from './pages';

/**
 * The browser searches the text itself. That takes it milliseconds, needs no word breaking for
 * Chinese or Japanese, finds parts of identifiers, and gives excerpts, at about an index's size.
 */
export const PAGES_PER_PART = 32;

const WITHIN_TEXT = new Set<unknown>(['styled', 'link', 'reference', 'anchor']);

/** A section's own text on one line, as JSON. */
export function searchText(section: Section): string {
  let text = '';
  visitContent({ ...section, title: [] }, (node) => {
    if (typeof node === 'string') text += node;
    else if (!WITHIN_TEXT.has((node as { type?: string }).type)) text += ' ';
  });
  return JSON.stringify(text.replace(/ [ \n\t]+|[\n\t][ \n\t]*/g, ' ').trim());
}

/** A page's sections as JSON arrays of URL, title, the titles above it, and text. */
export function searchEntries(page: Page, plan: PagePlan, texts: string[]): string[] {
  return page.sections.map((section, index) => {
    const above = section === page.section ? [page.parent] : [page.parent, page];
    const trail = above.flatMap((each) => (each?.parent ? plainText(each.section.title) : []));
    const heading = JSON.stringify([
      plan.href(section.id),
      plainText(section.title),
      trail.join(' › '),
    ]);
    return `${heading.slice(0, -1)},${texts[index]}]`;
  });
}

/** A script, because a page opened from a file may load those but may not fetch. */
export function renderSearchPart(index: number, entries: string[]): string {
  return `zfSearch.add(${index}, [\n${entries.join(',\n')}\n]);\n`;
}
