import type { Manual, Section } from '../../model/types';
import { headingText } from '../../model/walk';
import { joinAll, link, text } from '../html/markup';
import type { PagePlan } from '../html/pages';
import { renderDocument } from './xhtml';

const DEEPEST_LEVEL = 2;

/** The contents that a reader shows in its own menu. */
export function renderNavigation(manual: Manual, plan: PagePlan, coverPage: string): string {
  const { root, words, title } = manual;
  const entry = (section: Section): string =>
    link(plan.href(section.id), text(headingText(section).trim() || section.id));
  const items = ({ kind, sections }: Section): string =>
    joinAll(kind === 'refentry' ? [] : sections, (child) => {
      const below = child.level < DEEPEST_LEVEL ? items(child) : '';
      return `<li>${entry(child)}${below && `<ol>${below}</ol>`}</li>\n`;
    });
  const landmarks =
    `<li>${link(coverPage, text(title), ' epub:type="cover"')}</li>` +
    `<li>${link(plan.href(root.id), text(words.home), ' epub:type="bodymatter"')}</li>`;
  return renderDocument(
    manual,
    words.contents,
    `<nav epub:type="toc" role="doc-toc"><h1>${text(words.contents)}</h1>
<ol><li>${entry(root)}</li>\n${items(root)}</ol></nav>
<nav epub:type="landmarks" hidden="hidden"><ol>${landmarks}</ol></nav>\n`,
  );
}
