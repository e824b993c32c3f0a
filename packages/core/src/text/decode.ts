import { canonicalEncoding, decoderFor, type Decode } from './charsets';
import { detectEncoding } from './detect';
import { lastLine, TextError } from './text-error';

export interface DecodeTextOptions {
  /** The encoding, where it is known from elsewhere. A byte-order mark still wins. */
  encoding?: string;
  /** The encoding of bytes that name none and are not UTF-8. Without it, they are an error. */
  fallback?: string;
  /** `lf`, the default, turns CRLF and CR into LF. */
  newlines?: 'lf' | 'keep';
}

export interface DecodedText {
  /** Without its byte-order mark. */
  text: string;
  /** The canonical lower-case name, such as `utf-16le` or `shift_jis`. */
  encoding: string;
  bom: boolean;
}

/**
 * Decodes a text file by its byte-order mark or XML declaration, else as UTF-8. It never
 * substitutes a character: invalid bytes throw, with their line.
 */
export function decodeText(bytes: Uint8Array, options: DecodeTextOptions = {}): DecodedText {
  const detected = detectEncoding(bytes, options.encoding);
  const body = bytes.subarray(detected.bomLength);
  let encoding = detected.encoding ?? 'utf-8';
  let text = decoderFor(encoding)(body);
  if (text === null && detected.encoding === undefined && options.fallback !== undefined) {
    encoding = canonicalEncoding(options.fallback);
    text = decoderFor(encoding)(body);
  }
  if (text === null) {
    const line = lastLine(validStart(body, decoderFor(encoding)));
    throw new TextError(
      'UNDECODABLE',
      `line ${line}: the bytes are not valid ${encoding}; save the file as UTF-8, or name its encoding`,
      { encoding, line },
    );
  }
  if (options.newlines !== 'keep') text = text.replace(/\r\n?/g, '\n');
  return { text, encoding, bom: detected.bomLength > 0 };
}

// A decoder does not say where it failed, so the place is found by bisection.
function validStart(bytes: Uint8Array, decode: Decode): string {
  let valid = 0;
  let invalid = bytes.length + 1;
  while (invalid - valid > 1) {
    const middle = Math.floor((valid + invalid) / 2);
    if (decode(bytes.subarray(0, middle), true) === null) invalid = middle;
    else valid = middle;
  }
  return decode(bytes.subarray(0, valid), true) ?? '';
}
