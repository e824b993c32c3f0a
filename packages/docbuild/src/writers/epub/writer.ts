import { zipSync, type Zippable } from 'fflate';
import { FileNames } from '../../model/file-name';
import { headingText } from '../../model/walk';
import { readFileSync } from '../../support/inputs/fs';
import { renderSections } from '../html/content';
import { planPages } from '../html/pages';
import { findNotices } from '../print/notices';
import type { WriteContext } from '../writer';
import { findCover, renderCoverPage } from './cover';
import { imageType, removeUnusable } from './media';
import { renderNavigation } from './navigation';
import { CONTAINER, renderPackage, type Item } from './package';
import { epubStyle } from './style';
import { renderDocument, STYLE_FILE, XHTML } from './xhtml';

/** The `epub` format: one EPUB 3 file. */
export async function writeEpub(context: WriteContext): Promise<string> {
  const { manual, project, output, highlight } = context;
  const plan = planPages(manual, project.config.splitDepth);
  const names = new FileNames();
  const coverPage = names.claim('cover', '.xhtml');
  const navigation = names.claim('nav', '.xhtml');
  for (const page of plan.pages) page.file = names.claim(page.section.id, '.xhtml');

  const cover = findCover(context);
  const items: Item[] = [
    { ...cover, properties: 'cover-image' },
    { file: STYLE_FILE, type: 'text/css', content: epubStyle(project) },
    { file: coverPage, type: XHTML, content: renderCoverPage(manual, cover.file), inSpine: true },
    {
      file: navigation,
      type: XHTML,
      content: renderNavigation(manual, plan, coverPage),
      properties: 'nav',
    },
  ];
  const notices = await findNotices(context);
  const options = { manual, plan, highlight, notices, sourceLanguage: project.source.code };
  const files = new Set(plan.pages.map(({ file }) => file));
  for (const page of plan.pages) {
    const { file, section } = page;
    const { sections, footnotes } = renderSections(page, options);
    const body = removeUnusable(sections + footnotes, files, (message) =>
      context.warn({ file: section.file, line: section.line, rule: 'epub', message }),
    );
    const content = renderDocument(manual, headingText(section) || section.id, body);
    items.push({ file, type: XHTML, content, inSpine: true });
  }
  for (const [file, source] of manual.images) {
    const type = imageType(file);
    if (type) items.push({ file, type, content: readFileSync(source) });
  }

  const name = `${project.book}.epub`;
  output.write(name, pack(items, renderPackage(context, items)));
  return name;
}

function pack(items: Item[], packageDocument: string): Uint8Array {
  const entries: Zippable = {
    // Readers know an EPUB by these bytes, so they come first and are not compressed.
    mimetype: [Buffer.from('application/epub+zip'), { level: 0 }],
    'META-INF/container.xml': Buffer.from(CONTAINER),
    'EPUB/package.opf': Buffer.from(packageDocument),
  };
  for (const { file, content } of items) entries[`EPUB/${file}`] = Buffer.from(content);
  // A zip holds local times, so this gives the same bytes in every time zone.
  return zipSync(entries, { mtime: new Date(2000, 0, 1, 12) });
}
