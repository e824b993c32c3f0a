import { allocate } from '../cursor/bytes';
import type { Cursor } from '../cursor/cursor';
import { invalidOption } from '../errors/messages';
import type { Charset, Encoded, Encoder } from './charset';
import { encodeShortAscii, MAX_SHORT_LENGTH } from './short-ascii';

// Text is encoded here first, so that a character which cannot be written leaves nothing behind.
const scratch: Encoded = { bytes: new Uint8Array(16 * 1024), length: 0 };

/** The bytes of `text`, valid until the next call. `cursor` only gives an error its place. */
export function encodeText(cursor: Cursor, text: string, charset: Charset, bom: boolean): Encoded {
  if (typeof text !== 'string') throw cursor.invalid('text', 'a string', text);
  const isShort = text.length <= MAX_SHORT_LENGTH && charset.extendsAscii && !bom;
  if (!isShort || !encodeShortAscii(text, scratch.bytes)) {
    return encodeAny(cursor, text, charset, bom);
  }
  scratch.length = text.length;
  return scratch;
}

function encodeAny(cursor: Cursor, text: string, charset: Charset, bom: boolean): Encoded {
  const encoder = encoderOf(cursor, charset);
  const index = text.search(encoder.lacks);
  if (index >= 0) {
    const point = text.codePointAt(index)!.toString(16).toUpperCase().padStart(4, '0');
    const problem = `${charset.name} has no U+${point}, which is at index ${index} of the text`;
    throw cursor.error('UNENCODABLE', problem, { encoding: charset.name });
  }
  if (bom && !charset.mark) throw invalidOption('bom', `false for ${charset.name}`, bom);
  const marked = bom ? `\ufeff${text}` : text;
  const room = marked.length * encoder.expansion;
  const encoded = room <= scratch.bytes.length ? scratch : { bytes: allocate(room), length: 0 };
  encoded.length = encoder.encode(marked, encoded.bytes);
  return encoded;
}

export function encoderOf(cursor: Cursor, { name, encoder }: Charset): Encoder {
  if (encoder) return encoder;
  const problem = `${name} can be read but not written`;
  throw cursor.error('UNSUPPORTED_ENCODING', problem, { encoding: name });
}
