import { TextDecoder as ReferenceDecoder } from '@exodus/bytes/encoding.js';
import { decodeText, encodeText, findCharset, ZfError, type Charset } from '@zf/core';
import { Reader } from '@zf/io';

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** Every encoding of the Encoding Standard that has a decoder. */
export const ENCODINGS: string[] = [
  ...['utf-8', 'utf-16le', 'utf-16be', 'gbk', 'gb18030', 'big5', 'euc-kr'],
  ...['euc-jp', 'iso-2022-jp', 'shift_jis', 'ibm866', 'koi8-r', 'koi8-u', 'macintosh'],
  ...['x-mac-cyrillic', 'x-user-defined', 'windows-874'],
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...range(1250, 1258).map((page) => `windows-${page}`),
];

export interface Comparison {
  sequences: number;
  /** How many valid sequences were refused, for each encoding that has any. */
  refused: Record<string, number>;
  /** The encodings that the runtime does not know. */
  unknown: string[];
  /** The first few wrong results. */
  faults: string[];
}

/** Reads every short sequence with core and io, writes it back, and compares with the reference. */
export function compareCharsets(encodings: string[], charsets: Charset[] = []): Comparison {
  // Most of the time would go to the stack traces of refusals.
  Error.stackTraceLimit = 0;
  const result: Comparison = { sequences: 0, refused: {}, unknown: [], faults: [] };
  for (const encoding of encodings) {
    if (orNull(() => findCharset(encoding, charsets)) === null) {
      result.unknown.push(encoding);
      continue;
    }
    const compare = comparer(encoding, charsets);
    let faults = 0;
    for (const sequence of sequences(encoding)) {
      result.sequences++;
      const outcome = compare(Uint8Array.from(sequence));
      if (outcome === 'refused') result.refused[encoding] = (result.refused[encoding] ?? 0) + 1;
      else if (outcome !== 'right' && faults++ < 5) {
        result.faults.push(`${encoding} ${sequence.map((byte) => byte.toString(16))}: ${outcome}`);
      }
    }
  }
  return result;
}

/** Gives `right`, `refused`, or what is wrong. */
function comparer(encoding: string, charsets: Charset[]): (bytes: Uint8Array) => string {
  const reference = referenceDecoder(encoding);
  const options = { encoding, charsets, newlines: 'keep' } as const;
  const strict = { encoding, bom: false };
  return (bytes) => {
    const expected = reference(bytes);
    const reader = new Reader(bytes, { charsets });
    const text = orNull(() => reader.readString(bytes.length, strict));
    const isMark = bytes.length === 2 && bytes.includes(0xfe) && bytes.includes(0xff);
    if (!isMark && orNull(() => decodeText(bytes, options).text) !== text)
      return 'core and io differ';
    if (text === null) {
      const lenient = reader.readString(bytes.length, { ...strict, fatal: false });
      if (!lenient.includes('\ufffd')) return 'fatal: false hides the error';
      return expected === null ? 'right' : 'refused';
    }
    if (text !== expected) return `read as ${JSON.stringify(text)}`;
    const written = orNull(() => encodeText(text, options));
    if (written) return reference(written) === text ? 'right' : 'written as other text';
    const isReadOnly = encoding === 'iso-2022-jp' || (encoding === 'gbk' && bytes.length === 4);
    return isReadOnly ? 'right' : 'not written';
  };
}

function referenceDecoder(encoding: string): (bytes: Uint8Array) => string | null {
  // Throwing is slow, and needed only where U+FFFD may be the text itself.
  const fatal = /^(utf-16|gb)/.test(encoding);
  const decoder = new ReferenceDecoder(encoding, { fatal, ignoreBOM: true });
  return (bytes) => {
    try {
      const text = decoder.decode(bytes);
      return !fatal && text.includes('\ufffd') ? null : text;
    } catch {
      return null;
    }
  };
}

/** Every sequence of one or two bytes, and the longer codes of the legacy charsets. */
function* sequences(encoding: string): Generator<number[]> {
  const any = range(0, 0xff);
  yield* product(any);
  yield* product(any, any);
  if (encoding === 'euc-jp') yield* product([0x8f], range(0xa1, 0xfe), range(0xa1, 0xfe));
  if (encoding === 'iso-2022-jp') {
    yield* product([0x1b], [0x24], [0x42], range(0, 0x7f), range(0, 0x7f));
    yield* product([0x1b], [0x24, 0x28], range(0x40, 0x4f), range(0, 0x7f));
  }
  if (encoding.startsWith('gb')) {
    const digits = range(0x30, 0x39);
    yield* product([...range(0x81, 0x84), 0x90, 0xe3], digits, range(0x81, 0xfe), digits);
  }
}

function* product(first: number[] = [], ...rest: number[][]): Generator<number[]> {
  for (const byte of first) {
    if (rest.length === 0) yield [byte];
    else for (const tail of product(...rest)) yield [byte, ...tail];
  }
}

function orNull<Result>(action: () => Result): Result | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof ZfError) return null;
    throw error;
  }
}
