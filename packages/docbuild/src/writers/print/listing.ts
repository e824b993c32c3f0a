import { TOKEN_COLORS } from '../../model/highlight/colors';
import type { Inline, Listing } from '../../model/types';
import type { Place } from '../../support/errors/diagnostic';
import { COLORS, LISTING_PADDING, SIZES } from './design';
import type { Frame } from './frame';
import { printAnchor, printInlines, printLink, printRaw } from './inlines';
import {
  lineColumns,
  splitLines,
  wrapLine,
  type Line,
  type Span,
  type Wrapper,
} from './listing-lines';
import { MONO_ADVANCE } from './measure';

// A listing shrinks this far if that saves it from wrapping.
const MIN_SCALE = 0.86;
const MAX_UNBROKEN_LINES = 8;
const MAX_WRAPPERS = 8;
const WRAP_MARK = '» ';

export function printListing(listing: Listing, frame: Frame): string {
  const { markup, context } = frame.printer;
  if (listing.kind === 'lines')
    return markup.paragraph(printInlines(keepLines(listing.children, listing), frame));

  const lines = splitLines(context.highlight(listing));
  const { firstLine } = listing;
  const gutter = firstLine === undefined ? 0 : String(firstLine + lines.length - 1).length + 2;
  const room = (frame.width - 2 * LISTING_PADDING - 1) / MONO_ADVANCE;
  const longest = lines.reduce((most, { spans }) => Math.max(most, lineColumns(spans)), 0) + gutter;
  const usual = Math.min(SIZES.listing, frame.size * 0.8);
  const fitting = Math.floor((room / longest) * 10) / 10;
  const size = fitting < usual && fitting >= usual * MIN_SCALE ? fitting : usual;
  const columns = Math.max(4, Math.floor(room / size + 1e-6) - gutter);

  const code: Frame = { ...frame, font: 'mono', size, rtl: false };
  const printed = lines.flatMap((line, index) =>
    wrapLine(line, columns).map((part) => {
      const number = part.continues === undefined ? `${(firstLine ?? 0) + index}  ` : '';
      return printLine(part, gutter > 0 ? number.padStart(gutter) : '', code);
    }),
  );
  return markup.listing(printed, {
    size,
    breakable: printed.length > MAX_UNBROKEN_LINES,
    rtl: frame.rtl,
  });
}

function printLine({ spans, continues }: Line, number: string, frame: Frame): string {
  const { markup } = frame.printer;
  const lead = continues === undefined ? number : number + ' '.repeat(continues) + WRAP_MARK;
  return markup.join([
    lead && markup.colored(COLORS.muted, printRaw(lead, frame)),
    ...spans.map((span) => printSpan(span, frame)),
  ]);
}

function printSpan(span: Span, frame: Frame): string {
  if ('mark' in span) return printInlines([span.mark], frame);
  const text = printRaw(span.text, frame);
  const colored = span.token ? frame.printer.markup.colored(TOKEN_COLORS[span.token], text) : text;
  return span.within
    .slice(-MAX_WRAPPERS)
    .reduceRight((content, node) => wrap(content, node, frame), colored);
}

function wrap(content: string, node: Wrapper, frame: Frame): string {
  const { markup, anchors } = frame.printer;
  const anchored = markup.join([printAnchor(node.id, frame), content]);
  if (node.type === 'link') return printLink(node.url, anchored, frame);
  if (node.type === 'reference') return markup.reference(anchors.want(node.target), anchored);
  return node.style === 'code' || node.style === 'plain'
    ? anchored
    : markup.styled(node.style, anchored);
}

/** Turns the line ends and indentation of an address or a poem into what a paragraph keeps. */
function keepLines(nodes: Inline[], place: Place): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (typeof node !== 'string') {
      return node.type !== 'footnote' && 'children' in node
        ? [{ ...node, children: keepLines(node.children, place) }]
        : [node];
    }
    const spaced = node.replaceAll('\t', '    ').replace(/(?<=[\n ]) | (?= )/g, '\u00a0');
    return spaced
      .split('\n')
      .flatMap((line, index) =>
        index > 0 ? [{ type: 'break', file: place.file, line: place.line }, line] : [line],
      );
  });
}
