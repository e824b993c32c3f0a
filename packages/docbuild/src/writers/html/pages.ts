import { FileNames } from '../../model/file-name';
import type { Manual, Section } from '../../model/types';

export interface Page {
  /** An ASCII name, made from the section's id. */
  file: string;
  section: Section;
  /** The page's section and those that are shown within it, in reading order. */
  sections: Section[];
  parent?: Page;
  children: Page[];
  previous?: Page;
  next?: Page;
}

export interface PagePlan {
  /** In reading order. The first is `index.html`. */
  pages: Page[];
  /** The page that starts with this section, if one does. */
  pageFor(section: Section): Page | undefined;
  /** The URL of an id, from any page. */
  href(id: string): string;
}

/** Decides which sections get pages of their own, and names them. */
export function planPages(manual: Manual, splitDepth = 1): PagePlan {
  const pages: Page[] = [];
  const holders = new Map<Section, Page>();
  const names = new FileNames();

  const addWithin = (section: Section, page: Page): void => {
    holders.set(section, page);
    page.sections.push(section);
    const canSplit = section === page.section && section.kind !== 'refentry';
    for (const child of section.sections) {
      if (canSplit && child.level <= splitDepth && !isWrapped(section, child))
        page.children.push(addPage(child, page));
      else addWithin(child, page);
    }
  };
  const addPage = (section: Section, parent?: Page): Page => {
    const file = names.claim(parent ? section.id : 'index', '.html');
    const previous = pages.at(-1);
    const page: Page = { file, section, sections: [], parent, children: [], previous };
    if (previous) previous.next = page;
    pages.push(page);
    addWithin(section, page);
    return page;
  };
  addPage(manual.root);

  return {
    pages,
    pageFor: (section) =>
      holders.get(section)?.section === section ? holders.get(section) : undefined,
    href(id) {
      const page = holders.get(manual.targets.get(id)!)!;
      return page.section.id === id ? page.file : page.file + fragment(id);
    },
  };
}

/** A chapter that only wraps a glossary, bibliography or index would have an empty page. */
function isWrapped({ kind, sections }: Section, child: Section): boolean {
  const isBackMatter = (section: Section): boolean =>
    /^(glossary|bibliography|index)$/.test(section.kind);
  return (
    isBackMatter(child) &&
    /^(chapter|appendix|preface|section)$/.test(kind) &&
    sections.every(isBackMatter)
  );
}

export function fragment(id: string): string {
  return `#${encodeURIComponent(id)}`;
}
