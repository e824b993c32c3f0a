import { subtags } from '../../../support/words';
import type { WriteContext } from '../../writer';
import { pt, SIZES } from '../design';
import type { PrintedDocument, PrintedSection } from '../document';
import { fontFamilies, lineHeight, type FontRole } from '../font-families';
import type { PdfSettings } from '../settings';
import { array, call, quote, sequence } from './syntax';
import { TEMPLATE } from './template';

const ROLES: FontRole[] = ['body', 'heading', 'mono'];

/** The whole Typst file. */
export function typstSource(
  document: PrintedDocument,
  { manual, date }: WriteContext,
  settings: PdfSettings,
): string {
  const { paper, sections, rtl } = document;
  const [root, ...rest] = sections as [PrintedSection, ...PrintedSection[]];
  const day = `datetime(year:${date.getUTCFullYear()},month:${date.getUTCMonth() + 1},day:${date.getUTCDate()})`;
  const within = (section: PrintedSection, ...parts: string[]): string =>
    `#{set text(${textOptions(section.language, section.rtl)});${sequence(parts)}}`;
  return [
    ...ROLES.map(
      (role) =>
        `#let ${role}-font = ${array(fontFamilies(role, manual.language, settings).map(quote))}`,
    ),
    `#let leading = ${(lineHeight(manual.language) - 1).toFixed(2)}em`,
    TEMPLATE,
    `#set document(title:${quote(manual.title)},author:${array(manual.root.authors.map(quote))},date:${day})`,
    `#set page(width:${pt(paper.width)},height:${pt(paper.height)},margin:${pt(paper.margin)})`,
    `#set text(${textOptions(manual.language, rtl)})`,
    newPage(root),
    within(root, heading(root), root.info),
    ...contents(document, root),
    within(root, root.blocks),
    ...rest.flatMap((section) => [
      newPage(section),
      within(section, heading(section), section.info, section.blocks),
    ]),
    '',
  ].join('\n');
}

function textOptions(language: string, rtl: boolean): string {
  const [primary, ...rest] = subtags(language);
  const region = rest.find((tag) => /^[a-z]{2}$/.test(tag));
  const lang = /^[a-z]{2,3}$/.test(primary) ? primary : 'und';
  return `lang:${quote(lang)},region:${region ? quote(region) : 'none'},dir:${rtl ? 'rtl' : 'ltr'}`;
}

function newPage({ opening, footer }: Pick<PrintedSection, 'opening' | 'footer'>): string {
  if (opening === 'section') return '';
  return `#pagebreak(weak:true)\n#set page(footer:${opening === 'cover' ? 'none' : call('footer', footer)})`;
}

function heading({
  section,
  opening,
  depth,
  size,
  bookmark,
  label,
  title,
  subtitle,
}: PrintedSection): string {
  const shown = call(`open-${opening}`, pt(size), call('titles', pt(size), label, title, subtitle));
  return call('headed', depth, quote(section.id), quote(bookmark), shown);
}

function contents(
  { contents: { heading, bookmark, lines } }: PrintedDocument,
  root: PrintedSection,
): string[] {
  if (lines.length === 0) return [];
  const isBook = root.opening === 'cover';
  const size = pt(isBook ? SIZES.chapter : SIZES.sections[1]);
  const shown = call(
    isBook ? 'open-chapter' : 'open-section',
    size,
    call('titles', size, '', heading, ''),
  );
  const entries = lines.map(
    ({ id, indent, opening, content }) =>
      `\n${call(`contents-${opening}`, quote(id), indent, content)}`,
  );
  return [
    isBook ? newPage({ opening: 'chapter', footer: heading }) : '',
    `#${call('headed', 1, 'none', quote(bookmark), shown)}`,
    `#${call('contents', sequence(entries))}`,
  ];
}
