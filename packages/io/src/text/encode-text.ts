import { allocate } from '../cursor/bytes';
import type { Cursor } from '../cursor/cursor';
import type { IoError } from '../errors/io-error';
import { invalidOption } from '../errors/messages';
import { ICONV_ADVICE, type Charset, type Encoded } from '../charsets/charset';
import { encodeShort, MAX_SHORT_LENGTH } from './encode-short';

const LONE_SURROGATE = /\p{Surrogate}/u;

// Text is encoded here first, so that a character which cannot be written leaves nothing behind.
const scratch: Encoded = { bytes: /* @__PURE__ */ new Uint8Array(16_384), length: 0 };
let utf8Encoder: InstanceType<typeof TextEncoder> | undefined;

/** The bytes of `text`, valid until the next call. `cursor` only gives an error its place. */
export function encodeText(cursor: Cursor, text: string, charset: Charset, bom: boolean): Encoded {
  if (typeof text !== 'string') throw cursor.invalid('text', 'a string', text);
  const isShort = text.length <= MAX_SHORT_LENGTH && charset.extendsAscii && !bom;
  const length = isShort ? encodeShort(text, scratch.bytes, 0) : -1;
  // Text that takes a byte for each character is ASCII.
  const isEncoded = charset.isUtf8 ? length >= 0 : length === text.length;
  if (!isEncoded) return encodeAny(cursor, text, charset, bom);
  scratch.length = length;
  return scratch;
}

function encodeAny(cursor: Cursor, text: string, charset: Charset, bom: boolean): Encoded {
  const { name, codec } = charset;
  if (!codec.encode) {
    const problem = `${name} can be read but not written`;
    throw cursor.error('UNSUPPORTED_ENCODING', problem, { encoding: name });
  }
  if (bom && !charset.mark) throw invalidOption('bom', `false for ${name}`, bom);
  const marked = bom ? `\ufeff${text}` : text;
  if (charset.isUtf8 && !LONE_SURROGATE.test(text)) return encodeUtf8(marked);
  const bytes = codec.encode(marked);
  if (!bytes) throw unencodable(cursor, text, charset);
  return { bytes, length: bytes.length };
}

function encodeUtf8(text: string): Encoded {
  const room = text.length * 3;
  const encoded = room <= scratch.bytes.length ? scratch : { bytes: allocate(room), length: 0 };
  encoded.length = (utf8Encoder ??= new TextEncoder()).encodeInto(text, encoded.bytes).written;
  return encoded;
}

function unencodable(cursor: Cursor, text: string, { name, codec }: Charset): IoError {
  const index = longestStart(text, (start) => Boolean(codec.encode?.(start))).length;
  const point = (text.codePointAt(index) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const advice = codec.incomplete ? `; ${ICONV_ADVICE}` : '';
  const problem = `${name} has no U+${point}, which is at index ${index} of the text${advice}`;
  return cursor.error('UNENCODABLE', problem, { encoding: name });
}

/** As much of `text` as fits in `room` bytes, cut between characters. `whole` is all of it. */
export function cutToFit(text: string, whole: Encoded, charset: Charset, room: number): Encoded {
  const { codec } = charset;
  if (charset.isUtf8) {
    let length = room;
    while (((whole.bytes[length] ?? 0) & 0xc0) === 0x80) length--;
    return { bytes: whole.bytes, length };
  }
  const fits = (start: string): boolean => (codec.encode?.(start)?.length ?? Infinity) <= room;
  // No character takes less than a byte.
  const bytes = codec.encode?.(longestStart(text.slice(0, room + 1), fits)) ?? new Uint8Array();
  return { bytes, length: bytes.length };
}

/** The longest run of whole characters at the start of `text` that `accepts` holds for. */
function longestStart(text: string, accepts: (start: string) => boolean): string {
  const upTo = (end: number): string =>
    text.slice(0, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end);
  let accepted = 0;
  let refused = text.length + 1;
  while (refused - accepted > 1) {
    const middle = Math.floor((accepted + refused) / 2);
    if (accepts(upTo(middle))) accepted = middle;
    else refused = middle;
  }
  return upTo(accepted);
}
