import type { Section, SectionKind } from '../../model/types';
import { headingText } from '../../model/walk';
import { textDirection } from '../../support/words';
import type { WriteContext } from '../writer';
import { Anchors } from './anchors';
import { printBlocks } from './blocks';
import { CharacterCount } from './coverage';
import { COLORS, INDENT, PAPERS, SIZES, type Paper } from './design';
import type { Frame, Printer } from './frame';
import { printInlines, printRaw, printText } from './inlines';
import type { Markup } from './markup';
import { truncate } from './measure';
import { findNotices } from './notices';
import type { PdfSettings } from './settings';

/** `cover` has a page to itself, `part` and `chapter` start one, and `section` runs on. */
export type Opening = 'cover' | 'part' | 'chapter' | 'section';

/** A section's own content. All but `section` and `bookmark` is markup. */
export interface PrintedSection {
  section: Section;
  opening: Opening;
  /** 0 for the root. */
  depth: number;
  size: number;
  rtl: boolean;
  /** The language of the text, which is the source's where it is untranslated. */
  language: string;
  bookmark: string;
  /** Above the title. A `section` has its number in the title instead. */
  label: string;
  title: string;
  subtitle: string;
  info: string;
  blocks: string;
  /** What the foot of its pages says. */
  footer: string;
}

export interface ContentsLine {
  id: string;
  /** Parts and chapters are both at 0. */
  indent: number;
  opening: Opening;
  content: string;
}

export interface PrintedDocument {
  paper: Paper;
  rtl: boolean;
  /** In reading order. The contents come after the root's title. */
  sections: PrintedSection[];
  contents: { heading: string; bookmark: string; lines: ContentsLine[] };
  characters: CharacterCount;
}

interface Entry {
  section: Section;
  opening: Opening;
  depth: number;
  /** How many levels it is below the start of a page. */
  rank: number;
}

const CONTAINERS: ReadonlySet<SectionKind> = new Set(['set', 'book', 'part', 'reference']);

/** Sets a whole manual in a typesetter's language, less the page templates around it. */
export async function printDocument(
  context: WriteContext,
  settings: PdfSettings,
  markup: Markup,
  badImages: Printer['badImages'],
): Promise<PrintedDocument> {
  const { manual } = context;
  const notices = await findNotices(context);
  const paper = PAPERS[settings.paper];
  const anchors = new Anchors();
  const characters = new CharacterCount();
  const page: Frame = {
    printer: { context, markup, paper, badImages, anchors, characters },
    width: paper.width - 2 * paper.margin,
    size: SIZES.body,
    font: 'body',
    rtl: manual.direction === 'rtl',
    depth: 0,
    bullets: 0,
    endnotes: [],
    place: manual.root,
  };
  const entries = outline(manual.root);
  for (const { section } of entries) anchors.place(section.id);
  const sections = entries.map((entry) => printSection(entry, notices.get(entry.section), page));

  // An id on something that prints nothing leads to its section.
  const printedBySection = new Map(sections.map((printed) => [printed.section, printed]));
  for (const id of anchors.unplaced()) {
    const home = printedBySection.get(manual.targets.get(id)!) ?? sections[0]!;
    home.blocks = markup.join([markup.anchored(id, ''), home.blocks]);
  }

  const { contents: bookmark } = manual.words;
  const lines = entries
    .filter(({ depth, rank }) => depth > 0 && rank <= settings.contentsDepth)
    .filter(({ section }) => section.kind !== 'section' || section.label || section.title.length)
    .map((entry) => contentsLine(entry, sections[0]!.opening === 'cover', page));
  const heading = printText(bookmark, { ...page, font: 'heading', size: SIZES.chapter });
  return { paper, rtl: page.rtl, sections, contents: { heading, bookmark, lines }, characters };
}

function outline(section: Section, parent?: Entry, entries: Entry[] = []): Entry[] {
  const opening = openingOf(section, parent);
  const depth = parent ? parent.depth + 1 : 0;
  const entry = { section, opening, depth, rank: opening === 'section' ? parent!.rank + 1 : 0 };
  entries.push(entry);
  for (const child of section.sections) outline(child, entry, entries);
  return entries;
}

function openingOf({ kind }: Section, parent?: Entry): Opening {
  if (kind === 'set' || kind === 'book') return 'cover';
  if (!parent) return 'chapter';
  if (!CONTAINERS.has(parent.section.kind) || kind === 'section') return 'section';
  return CONTAINERS.has(kind) ? 'part' : 'chapter';
}

function printSection(
  { section, opening, depth, rank }: Entry,
  notice: string | undefined,
  page: Frame,
): PrintedSection {
  const { markup } = page.printer;
  const { manual, project } = page.printer.context;
  const { untranslated, label = '', title, subtitle = [] } = section;
  const language = untranslated ? project.source.code : manual.language;
  const frame: Frame = {
    ...page,
    rtl: textDirection(language) === 'rtl',
    endnotes: [],
    place: section,
  };
  const size = headingSize(opening, rank);
  const heading: Frame = { ...frame, font: 'heading', size };
  const small = { ...heading, size: Math.min(size, SIZES.subtitle) };
  const runsOn = opening === 'section';
  const bookmark = headingText(section) || section.id;
  return {
    section,
    opening,
    depth,
    size,
    rtl: frame.rtl,
    language,
    bookmark,
    label: runsOn || !label ? '' : printText(label, small),
    title: printInlines(runsOn && label ? [`${label}. `, ...title] : title, heading),
    subtitle: subtitle.length > 0 ? printInlines(subtitle, small) : '',
    info: markup.join([notice ? printNotice(notice, frame) : '', printBlocks(section.info, frame)]),
    blocks: withEndnotes(printBlocks(section.blocks, frame), frame),
    footer: runsOn
      ? ''
      : printRaw(truncate(bookmark, 'heading', (page.width - 40) / SIZES.footer), heading),
  };
}

function printNotice(notice: string, frame: Frame): string {
  const { markup } = frame.printer;
  // A Hebrew notice stands in English text, where its full stop would come at the wrong end.
  const text = printText(notice.replace(/[.。]$/, ''), frame);
  return markup.paragraph(markup.colored(COLORS.muted, text), { sticky: true });
}

function withEndnotes(blocks: string, { printer: { markup }, endnotes }: Frame): string {
  if (endnotes.length === 0) return blocks;
  return markup.join([blocks, markup.list(endnotes, { indent: INDENT, ordered: true })]);
}

function headingSize(opening: Opening, rank: number): number {
  if (opening === 'section') return SIZES.sections[rank - 1] ?? SIZES.sections.at(-1)!;
  return opening === 'cover' ? SIZES.title : SIZES[opening];
}

function contentsLine(
  { section, opening, rank }: Entry,
  isBook: boolean,
  page: Frame,
): ContentsLine {
  const indent = isBook ? rank : Math.max(0, rank - 1);
  const font = opening === 'section' ? 'body' : 'heading';
  const frame: Frame = { ...page, width: page.width * 0.6, font, place: section };
  return { id: section.id, indent, opening, content: printText(headingText(section), frame) };
}
