import { execFileSync } from 'node:child_process';
import { findProgram } from '../support/programs';

/** A4 with its margins, in points. */
const PAGE = { left: 62, right: 533.3, bottom: 780 };

function poppler(program: string, args: string[]): string {
  return execFileSync(findProgram(program, 'poppler-utils'), args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

export function pageCount(pdf: string): number {
  return Number(/^Pages:\s+(\d+)/m.exec(poppler('pdfinfo', [pdf]))?.[1]);
}

export function imageCount(pdf: string): number {
  return poppler('pdfimages', ['-list', pdf]).match(/ image /g)?.length ?? 0;
}

/** The text above the footers, in the order in which it was set. */
export function bodyText(pdf: string): string {
  return poppler('pdftotext', ['-raw', '-W', '600', '-H', String(PAGE.bottom + 5), pdf, '-']);
}

/** The words that stand in a side margin, each with its page. */
export function wordsInMargins(pdf: string): string[] {
  // Typst lets punctuation hang out by a little.
  const slack = 8;
  return poppler('pdftotext', ['-bbox', pdf, '-'])
    .split('<page ')
    .flatMap((page, number) =>
      [...page.matchAll(/xMin="([^"]+)"[^>]* xMax="([^"]+)"[^>]*>([^<]*)/g)]
        .filter(
          ([, left, right]) =>
            Number(left) < PAGE.left - slack || Number(right) > PAGE.right + slack,
        )
        .map(([, , , word]) => `${number}: ${word}`),
    );
}

/** The bookmarks, and the links and text of the first pages. */
export function navigation(
  pdf: string,
  pages: number,
): { bookmarks: { page: number; title: string }[]; links: number } {
  const xml = poppler('pdftohtml', ['-xml', '-i', '-stdout', '-l', String(pages), pdf]);
  return {
    bookmarks: [...xml.matchAll(/<item page="(\d+)">([^<]*)/g)].map(([, page, title]) => ({
      page: Number(page),
      title: title!.replaceAll('&amp;', '&'),
    })),
    links: xml.match(/<a href="[^"]*#\d+"/g)?.length ?? 0,
  };
}

export function pageText(pdf: string, page: number): string {
  return poppler('pdftotext', ['-layout', '-f', String(page), '-l', String(page), pdf, '-']);
}
