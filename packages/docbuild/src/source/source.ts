import { readFileSync, statSync } from 'node:fs';
import { decodeText, encodeText, TextError } from '@zf/core';
import { writeFileAtomic } from '@zf/core/node';
import { DocbuildError } from '../errors/docbuild-error';
import { displayPath, errorAt, type Place } from '../errors/problem';
import type { LoadLimits } from '../load/types';
import { Layout } from './layout';
import { Lines } from './lines';
import { scanMarkup, type Markup } from './scan';

/** How a file was saved, so that it can be written back the same way. */
export interface SavedAs {
  encoding: string;
  bom: boolean;
  /** The line end that most lines have. */
  newline: string;
  /** The first line that ends in CR or CRLF. */
  firstCarriageReturn?: number;
}

/** One file as its author wrote it. The text has LF line ends, however it was saved. */
export class Source {
  readonly lines: Lines;
  readonly markup: Markup;
  #layout?: Layout;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly savedAs: SavedAs = { encoding: 'utf-8', bom: false, newline: '\n' },
  ) {
    this.lines = new Lines(text);
    this.markup = scanMarkup(text);
  }

  get layout(): Layout {
    return (this.#layout ??= new Layout(this.text, this.markup));
  }

  placeAt(offset: number): Required<Place> {
    return { file: this.path, ...this.lines.positionAt(offset) };
  }

  /** The same file with other content, not yet saved. */
  with(text: string, savedAs: SavedAs = this.savedAs): Source {
    return new Source(this.path, text, savedAs);
  }

  async save(): Promise<void> {
    const bytes = encodeText(this.text.replaceAll('\n', this.savedAs.newline), this.savedAs);
    try {
      await writeFileAtomic(this.path, bytes);
    } catch (error) {
      throw fileError('write', this.path, error);
    }
  }
}

export function readSource(file: string, limits: LoadLimits): Source {
  const { text, encoding, bom } = readText(file, limits);
  const source = text.includes('\r')
    ? new Source(file, text.replace(/\r\n?/g, '\n'), { encoding, bom, ...describeLineEnds(text) })
    : new Source(file, text, { encoding, bom, newline: '\n' });
  const limit = limits.maxDepth;
  const tooDeep = source.markup.elements.find(({ depth }) => depth >= limit);
  if (tooDeep) {
    const actual = source.markup.elements.reduce((most, { depth }) => Math.max(most, depth + 1), 0);
    const message = `elements nest ${actual} deep, and maxDepth is ${limit}`;
    const details = { option: 'maxDepth', limit, actual };
    throw errorAt('LIMIT_EXCEEDED', source.placeAt(tooDeep.start), message, details);
  }
  return source;
}

/** A file's text, with its own line ends. */
export function readText(
  file: string,
  { maxFileBytes: limit }: LoadLimits,
): ReturnType<typeof decodeText> {
  try {
    const { size: actual } = statSync(file);
    if (actual <= limit) return decodeText(readFileSync(file), { newlines: 'keep' });
    const message = `the file has ${actual} bytes, and maxFileBytes is ${limit}`;
    const details = { option: 'maxFileBytes', limit, actual };
    throw errorAt('LIMIT_EXCEEDED', { file, line: 1 }, message, details);
  } catch (error) {
    if (error instanceof DocbuildError) throw error;
    if (!(error instanceof TextError)) throw fileError('read', file, error);
    const message = error.message.replace(/^line \d+: /, '');
    throw errorAt('MALFORMED_XML', { file, line: error.line ?? 1 }, message, { cause: error });
  }
}

export function fileError(action: 'read' | 'write', file: string, cause: unknown): DocbuildError {
  const { code, message } = cause as NodeJS.ErrnoException;
  return code === 'ENOENT' && action === 'read'
    ? new DocbuildError('MISSING_FILE', `${displayPath(file)} does not exist`, { file, cause })
    : new DocbuildError('FILE_SYSTEM', `cannot ${action} ${displayPath(file)}: ${message}`, {
        file,
        cause,
      });
}

function describeLineEnds(text: string): Pick<SavedAs, 'newline' | 'firstCarriageReturn'> {
  const ends = text.match(/\r\n?|\n/g)!;
  const count = (newline: string): number => ends.filter((end) => end === newline).length;
  return {
    newline: ['\n', '\r\n', '\r'].sort((a, b) => count(b) - count(a))[0]!,
    firstCarriageReturn: ends.findIndex((end) => end !== '\n') + 1,
  };
}
