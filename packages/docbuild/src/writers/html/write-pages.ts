import { plainText } from '../../model/walk';
import { writeTheme, type Theme } from './assets';
import { renderSections } from './content';
import { Layout } from './layout';
import { planPages, type PagePlan } from './pages';
import { Redirects } from './redirects';
import { PAGES_PER_PART, renderSearchPart, searchEntries, searchText } from './search-data';
import type { HtmlContext } from './site';

/** Writes the pages with their theme, search data, redirects and images. */
export function writePages(context: HtmlContext): string {
  const { manual, project, output, highlight, pageCache } = context;
  const plan = planPages(manual, project.config.splitDepth);
  const theme = writeTheme(context);
  const redirects = new Redirects(context);
  const layout = new Layout(context, plan, theme, redirects);
  const options = {
    manual,
    plan,
    highlight,
    sourceLanguage: project.source.code,
    permalinks: true,
  };

  const pages = pageCache.pages(
    plan,
    describeSurroundings(context, plan, theme),
    (page) => ({ ...renderSections(page, options), texts: page.sections.map(searchText) }),
    (page, parts) => ({
      html: layout.render(page, parts),
      searchEntries: searchEntries(page, plan, parts.texts),
    }),
  );
  plan.pages.forEach(({ file }, index) => output.write(file, pages[index]!.html));
  for (let part = 0; part * PAGES_PER_PART < pages.length; part++) {
    const entries = pages
      .slice(part * PAGES_PER_PART, (part + 1) * PAGES_PER_PART)
      .flatMap((page) => page.searchEntries);
    output.write(`search/${part}.js`, renderSearchPart(part, entries));
  }
  redirects.writePages(plan);
  for (const [src, file] of manual.images) output.copy(src, file);
  return 'index.html';
}

/** All that the layout takes from beyond a page's own sections. */
function describeSurroundings(
  { manual, project, neighbours, outdated }: HtmlContext,
  plan: PagePlan,
  theme: Theme,
): string {
  return JSON.stringify([
    plan.pages.map(({ file, parent, section }) => [
      file,
      parent?.file,
      section.number,
      section.summary,
      plainText(section.title),
    ]),
    neighbours.map(({ url, pages }) => [url, ...pages]),
    Object.entries(project.config.redirects ?? {})
      .flat()
      .map((id) => manual.targets.has(id)),
    [...outdated],
    project.config,
    theme,
  ]);
}
