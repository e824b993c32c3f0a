import { Layout } from './layout';
import { planPages } from './pages';
import { Redirects } from './redirects';
import { PAGES_PER_PART, renderSearchPart, searchEntries } from './search-data';
import type { HtmlContext } from './site';
import { writeTheme } from './assets';

export function writeHtml(context: HtmlContext): string {
  const { manual, project, output } = context;
  const plan = planPages(manual, project.config.splitDepth);
  const redirects = new Redirects(context);
  const layout = new Layout(context, plan, writeTheme(context), redirects);

  const entries = plan.pages.map((page) => {
    output.write(page.file, layout.render(page));
    return searchEntries(page, plan);
  });
  for (let part = 0; part * PAGES_PER_PART < entries.length; part++) {
    const pages = entries.slice(part * PAGES_PER_PART, (part + 1) * PAGES_PER_PART);
    output.write(`search/${part}.js`, renderSearchPart(part, pages));
  }
  redirects.writePages(plan);
  for (const [src, file] of manual.images) output.copy(src, file);
  return 'index.html';
}
