import * as fs from 'node:fs';
import path from 'node:path';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { corpusPath } from '../support/corpus';
import { report } from '../support/report';
import { scratchFolder } from '../support/scratch';
import { bodyText, imageCount, navigation, pageCount, pageText, wordsInMargins } from './pdf-tools';

const scratch = scratchFolder();
const docbuild = path.dirname(createRequire(import.meta.url).resolve('@zf/docbuild/package.json'));
const fixture = (name) => path.join(docbuild, 'src/writers/print/fixtures', name);
const WHOLE_MANUAL = 30 * 60_000;
const SHORTEST_RUN = 20;

// In a process of its own, which gives Typst's gigabytes back when it ends.
function buildPdf(format, language, ...flags) {
  const out = fs.mkdtempSync(path.join(scratch, 'pdf-'));
  const args = [
    path.join(docbuild, 'bin/zf.js'),
    'build',
    'manual',
    format,
    language,
    '--json',
    '--out',
    out,
  ];
  const env = { ...process.env, SOURCE_DATE_EPOCH: '1000000000' };
  const { warnings } = JSON.parse(
    execFileSync(process.execPath, [...args, ...flags], { env, encoding: 'utf8', stdio: 'pipe' }),
  );
  return { pdf: path.join(out, 'manual.pdf'), warnings };
}

// Less white space, and the marks of wrapped lines.
const squeeze = (text) => text.normalize('NFKC').replace(/[\s»\p{Cf}]/gu, '');

/** Each run of prose and line of code in the files that a master includes, read without the product. */
function sourceTexts(root, master, language) {
  const names = [
    ...fs
      .readFileSync(path.join(root, master), 'utf8')
      .replace(/<!--[^]*?-->/g, '')
      .matchAll(/href="([^."][^"]*\.xml)"/g),
  ];
  return names
    .map(([, name]) =>
      [language, 'en'].map((each) => path.join(root, each, name)).find(fs.existsSync),
    )
    .flatMap((file) => [
      ...fs
        .readFileSync(file, 'utf8')
        .matchAll(
          /<!--[^]*?-->|<indexterm[^]*?<\/indexterm>|<!\[CDATA\[([^]*?)\]\]>|<[^>]*>|&[^;]*;|([^<&]+)/g,
        ),
    ])
    .flatMap(([, code, prose]) => code?.split('\n') ?? prose ?? [])
    .map(squeeze)
    .filter((text) => text.length >= SHORTEST_RUN);
}

// One pass over the text, as a search for each of 36,000 pieces takes minutes.
function missingFrom(text, pieces) {
  const byStart = new Map(pieces.map((piece) => [piece.slice(0, SHORTEST_RUN), new Set()]));
  for (const piece of pieces) byStart.get(piece.slice(0, SHORTEST_RUN)).add(piece);
  for (let at = 0; at < text.length; at++) {
    const candidates = byStart.get(text.slice(at, at + SHORTEST_RUN));
    for (const piece of candidates ?? []) if (text.startsWith(piece, at)) candidates.delete(piece);
  }
  return pieces.filter((piece) => byStart.get(piece.slice(0, SHORTEST_RUN)).has(piece));
}

describe.each(['pdf', 'pdf-fop'])('%s', (format) => {
  test.each([
    ['manual-zf', 'en', 'en/manual.xml.in', 45],
    ['manual-zf', 'ja', 'en/manual.xml.in', 40],
    ['manual-phpunit', 'en', 'en/book.xml', 0],
    ['manual-phpunit', 'ja', 'ja/book.xml', 0],
  ])(
    '%s in %s has its text, within the margins, and its bookmarks',
    (corpus, language, master, images) => {
      const root = corpusPath(corpus);
      const { pdf, warnings } = buildPdf(format, language, '--root', root);
      expect(warnings.filter(({ rule }) => /missing-font|unprintable/.test(rule))).toEqual([]);
      expect(wordsInMargins(pdf)).toEqual([]);
      expect(imageCount(pdf)).toBeGreaterThanOrEqual(images);

      const pieces = sourceTexts(root, master, language);
      const missing = missingFrom(squeeze(bodyText(pdf)), pieces);
      const { bookmarks, links } = navigation(pdf, 2);
      report(
        `${corpus} ${language} ${format}: ${pageCount(pdf)} pages, ${bookmarks.length} bookmarks, ` +
          `${pieces.length - missing.length} of ${pieces.length} runs of text found whole`,
      );
      // A footnote or a table's next cell may come between the two halves of a run.
      expect(missing.length / pieces.length).toBeLessThan(0.002);
      expect(links).toBeGreaterThan(20);

      const { page, title } = bookmarks.find((bookmark) => bookmark.title.startsWith('3.1. '));
      expect(squeeze(pageText(pdf, page))).toContain(squeeze(title));
      expect(pageText(pdf, 2)).toMatch(new RegExp(`^ *3\\.1\\. .* ${page}$`, 'm'));
    },
    WHOLE_MANUAL,
  );

  test(
    'keeps awkward content on the page and as text, and builds the same file twice',
    () => {
      const [first, second] = [1, 2].map(
        () => buildPdf(format, 'en', '--master', fixture('awkward.xml')).pdf,
      );
      expect(wordsInMargins(first)).toEqual([]);
      expect(squeeze(bodyText(first))).toContain(
        squeeze('#panic("typst") $x$ *star* _under_ @ref <label> ] } " \\u{41}'),
      );
      expect(pageText(first, pageCount(first))).toMatch(/lamp, 7\s+lighting, 5/);
      expect(fs.readFileSync(first).equals(fs.readFileSync(second))).toBe(true);
    },
    WHOLE_MANUAL,
  );

  test(
    'sets Hebrew from the right, and its code and English from the left',
    () => {
      const { pdf } = buildPdf(format, 'he', '--root', fixture('rtl'));
      const lines = pageText(pdf, 3)
        .replace(/\p{Cf}/gu, '')
        .split('\n');
      const column = (text) => lines.find((line) => line.includes(text)).indexOf(text);
      expect(column('עולים במדרגות')).toBeGreaterThan(40);
      expect(column('גם בחורף')).toBeGreaterThan(40);
      expect(column('Clean the lens (gently) every day.')).toBeLessThan(10);
      expect(column('$lamp->light(10);')).toBeLessThan(20);
    },
    WHOLE_MANUAL,
  );
});
