import type { Charset } from './charset';
import { platformDecode } from './platform';

const LONE_SURROGATE = /\p{Surrogate}/u;
const CODE_POINTS_PER_CALL = 4096;

/** UTF-8, or UTF-16 or UTF-32 with its byte order. */
export function unicodeCharset(name: string): Charset {
  const littleEndian = name.endsWith('le');
  const isUtf32 = name.startsWith('utf-32');
  return {
    name,
    decode: isUtf32
      ? (bytes, fatal) => decodeUtf32(bytes, littleEndian, fatal)
      : platformDecode(name),
    encode(text) {
      if (LONE_SURROGATE.test(text)) return null;
      if (name === 'utf-8') return new TextEncoder().encode(text);
      return isUtf32 ? encodeUtf32(text, littleEndian) : encodeUtf16(text, littleEndian);
    },
  };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(text.length * 2);
  const high = littleEndian ? 1 : 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bytes[i * 2 + high] = code >> 8;
    bytes[i * 2 + 1 - high] = code;
  }
  return bytes;
}

function encodeUtf32(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 4));
  let length = 0;
  for (const character of text) {
    view.setUint32(length, character.codePointAt(0) ?? 0, littleEndian);
    length += 4;
  }
  return new Uint8Array(view.buffer.slice(0, length));
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean, fatal: boolean): string | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  const points: number[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
    const isValid = point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
    if (!isValid && fatal) return null;
    if (points.push(isValid ? point : 0xfffd) === CODE_POINTS_PER_CALL) {
      text += String.fromCodePoint(...points.splice(0));
    }
  }
  return text + String.fromCodePoint(...points);
}
