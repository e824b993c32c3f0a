import type { Section } from '../model/types';
import { plainText, visitContent } from '../model/walk';
import type { Page, PagePlan } from './pages';

/**
 * The browser searches the text itself. That takes it milliseconds, needs no word breaking for
 * Chinese or Japanese, finds parts of identifiers, and gives excerpts, at about an index's size.
 */
export const PAGES_PER_PART = 32;

const BREAKS_TEXT = /^(?!styled|link|reference|anchor)/;

/** A page's sections as JSON arrays of URL, title, the titles above it, and text. */
export function searchEntries(page: Page, plan: PagePlan): string {
  const entries = page.sections.map((section) => {
    const above = section === page.section ? [page.parent] : [page.parent, page];
    const trail = above.flatMap((each) => (each?.parent ? plainText(each.section.title) : []));
    return JSON.stringify([
      plan.href(section.id),
      plainText(section.title),
      trail.join(' › '),
      bodyText(section),
    ]);
  });
  return entries.join(',\n');
}

/** A script, because a page opened from a file may load those but may not fetch. */
export function renderSearchPart(index: number, entries: string[]): string {
  return `zfSearchPart(${index}, [\n${entries.join(',\n')}\n]);\n`;
}

function bodyText(section: Section): string {
  let text = '';
  visitContent({ ...section, title: [] }, (node) => {
    if (typeof node === 'string') text += node;
    else if (!('type' in node) || BREAKS_TEXT.test(node.type)) text += ' ';
  });
  return text.replace(/\s{2,}|\n/g, ' ').trim();
}
