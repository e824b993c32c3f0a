import { languageTag } from '../../../support/words';
import type { WriteContext } from '../../writer';
import { COLORS, INDENT, pt, SIZES } from '../design';
import type { ContentsLine, Opening, PrintedDocument, PrintedSection } from '../document';
import { lineHeight } from '../font-families';
import type { FontSet } from './fonts/font-set';
import { BODY_SCALE, display, inDirection, quoted, RULE, STICKY } from './looks';
import { fo, xmlText, type Attributes } from './xml';

const underlined = (above: number, width: number, below: number): Attributes => ({
  span: 'all',
  'padding-top': pt(above),
  'padding-bottom': '12pt',
  'border-bottom': `${pt(width)} solid ${COLORS.heading}`,
  'margin-bottom': pt(below),
});

const OPENINGS: Record<Opening, Attributes> = {
  cover: underlined(150, 2.5, 24),
  part: underlined(150, 2.5, 24),
  chapter: underlined(12, 1, 16),
  section: { ...STICKY, 'space-before': '18pt', 'space-after': '6pt' },
};

/** Pages that start afresh. FOP frees its memory after each such run. */
interface PageRun {
  first: Pick<PrintedSection, 'opening' | 'footer'>;
  columns: number;
  content: string;
}

/** The whole XSL-FO file. */
export function foSource(document: PrintedDocument, context: WriteContext, fonts: FontSet): string {
  const { language } = context.manual;
  const root = {
    'xmlns:fo': 'http://www.w3.org/1999/XSL/Format',
    'xml:lang': languageTag(language),
    'font-family': quoted(fonts.mainFamily('body')),
    'font-size': pt(SIZES.body * BODY_SCALE),
    'line-height': (lineHeight(language) / BODY_SCALE).toFixed(2),
  };
  const parts = [
    pageMasters(document),
    metadata(context),
    bookmarks(document.sections),
    ...pageRuns(document, fonts).map((run) => pageSequence(run, document, fonts)),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${fo('root', root, parts.join('\n'))}\n`;
}

function pageMasters({ paper }: PrintedDocument): string {
  const master = (columns: number): string =>
    fo(
      'simple-page-master',
      {
        'master-name': `columns-${columns}`,
        'page-width': pt(paper.width),
        'page-height': pt(paper.height),
        margin: `${pt(paper.margin)} ${pt(paper.margin)} 0pt`,
      },
      fo('region-body', {
        'margin-bottom': pt(paper.margin),
        'column-count': columns,
        'column-gap': pt(INDENT),
      }) + fo('region-after', { extent: pt(paper.margin * 0.72) }),
    );
  return fo('layout-master-set', {}, master(1) + master(2));
}

function metadata({ manual, date }: WriteContext): string {
  const time = date.toISOString().replace(/\.\d+/, '');
  const authors =
    manual.root.authors.length > 0
      ? `<dc:creator>${xmlText(manual.root.authors.join(', '))}</dc:creator>`
      : '';
  return fo(
    'declarations',
    {},
    `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
<dc:title>${xmlText(manual.title)}</dc:title>${authors}<xmp:CreateDate>${time}</xmp:CreateDate>
</rdf:Description></rdf:RDF></x:xmpmeta>`,
  );
}

function bookmarks(sections: PrintedSection[]): string {
  const printed = new Map(sections.map((each) => [each.section, each]));
  const bookmark = (section: PrintedSection['section']): string =>
    fo(
      'bookmark',
      { 'internal-destination': section.id, 'starting-state': 'hide' },
      fo('bookmark-title', {}, xmlText(printed.get(section)!.bookmark)) +
        section.sections.map(bookmark).join(''),
    );
  const root = sections[0]!.section;
  return fo(
    'bookmark-tree',
    {},
    (root.sections.length > 0 ? root.sections : [root]).map(bookmark).join('\n'),
  );
}

function pageRuns({ sections, contents, rtl }: PrintedDocument, fonts: FontSet): PageRun[] {
  const runs: PageRun[] = [];
  const add = (content: string, isRtl: boolean = rtl): void => {
    runs.at(-1)!.content += isRtl === rtl || !content ? content : inDirection(isRtl, content);
  };
  for (const printed of sections) {
    const { section, opening, depth } = printed;
    const isIndex = section.kind === 'index' && section.sections.length === 0;
    if (opening !== 'section') runs.push({ first: printed, columns: isIndex ? 2 : 1, content: '' });
    const head = heading(printed, section.id, fonts) + printed.info;
    if (depth > 0 || contents.lines.length === 0) {
      add(head + printed.blocks, printed.rtl);
      continue;
    }
    add(head, printed.rtl);
    const title = { label: '', title: contents.heading, subtitle: '' };
    if (opening === 'cover') {
      runs.push({
        first: { opening: 'chapter', footer: contents.heading },
        columns: 1,
        content: '',
      });
      add(heading({ ...title, opening: 'chapter', size: SIZES.chapter }, undefined, fonts));
    } else
      add(heading({ ...title, opening: 'section', size: SIZES.sections[1] }, undefined, fonts));
    add(
      fo(
        'block',
        { 'space-after': '18pt' },
        contents.lines.map((line) => contentsLine(line, rtl, fonts)).join('\n'),
      ),
    );
    add(printed.blocks, printed.rtl);
  }
  return runs;
}

function heading(
  {
    opening,
    size,
    label,
    title,
    subtitle,
  }: Pick<PrintedSection, 'opening' | 'size' | 'label' | 'title' | 'subtitle'>,
  id: string | undefined,
  fonts: FontSet,
): string {
  const muted = (share: number): Attributes =>
    display(fonts, Math.min(size * share, SIZES.subtitle), COLORS.muted);
  const lines = [
    label && fo('block', muted(0.56), label),
    fo('block', display(fonts, size, COLORS.heading), title),
    subtitle && fo('block', { ...muted(0.85), 'font-weight': 'normal' }, subtitle),
  ];
  return fo('block', { id, ...OPENINGS[opening], 'line-height': 1.3 }, lines.join(''));
}

function contentsLine(
  { id, indent, opening, content }: ContentsLine,
  rtl: boolean,
  fonts: FontSet,
): string {
  const isSection = opening === 'section';
  const look = {
    ...(!isSection && display(fonts, opening === 'chapter' ? 9.5 : 11.5, COLORS.heading)),
    ...(opening === 'part' && STICKY),
    'space-before': isSection ? undefined : opening === 'chapter' ? '6pt' : '15pt',
  };
  const page = fo('page-number-citation', { 'ref-id': id });
  const leader = fo('leader', {
    'leader-pattern': isSection ? 'dots' : 'space',
    'leader-pattern-width': '4pt',
    color: COLORS.muted,
  });
  const link = (inner: string): string => fo('basic-link', { 'internal-destination': id }, inner);
  const start = { 'start-indent': pt(indent * 14) };
  // FOP puts a leader in the wrong place in a line that runs both ways.
  if (rtl) return fo('block', look, sideBySide(fo('block', start, link(content)), link(page)));
  const justified = {
    ...start,
    'end-indent': '30pt',
    'last-line-end-indent': '-30pt',
    'text-align-last': 'justify',
  };
  return fo('block', { ...look, ...justified }, `${link(content)} ${leader} ${link(page)}`);
}

function sideBySide(text: string, page: string): string {
  const columns = ['proportional-column-width(1)', '30pt'].map((width) =>
    fo('table-column', { 'column-width': width }),
  );
  const cells = [fo('block', {}, text), fo('block', { 'text-align': 'end' }, page)].map((block) =>
    fo('table-cell', {}, block),
  );
  const body = fo('table-body', {}, fo('table-row', {}, cells.join('')));
  return fo('table', { 'table-layout': 'fixed', width: '100%' }, columns.join('') + body);
}

function pageSequence(
  { first, columns, content }: PageRun,
  { rtl }: PrintedDocument,
  fonts: FontSet,
): string {
  const footer = fo(
    'block',
    {
      ...display(fonts, SIZES.footer, COLORS.muted),
      'font-weight': 'normal',
      'border-top': RULE,
      'padding-top': '4pt',
    },
    sideBySide(first.footer, fo('page-number')),
  );
  const separator = fo(
    'block',
    {},
    fo('leader', {
      'leader-pattern': 'rule',
      'leader-length': '30%',
      'rule-thickness': '0.5pt',
      color: COLORS.rule,
    }),
  );
  return fo(
    'page-sequence',
    // Given a real language, FOP looks for a font's rules under a wrong name, and joins no Arabic.
    { 'master-reference': `columns-${columns}`, language: 'dflt', 'writing-mode': rtl && 'rl-tb' },
    fo('static-content', { 'flow-name': 'xsl-footnote-separator' }, separator) +
      (first.opening === 'cover'
        ? ''
        : fo('static-content', { 'flow-name': 'xsl-region-after' }, footer)) +
      fo('flow', { 'flow-name': 'xsl-region-body' }, content),
  );
}
