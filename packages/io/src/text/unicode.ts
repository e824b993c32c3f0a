import { viewOf } from '../cursor/bytes';
import { platformDecode, type Charset } from './charset';

const LONE_SURROGATE = /\p{Surrogate}/u;
const CODE_POINTS_PER_CALL = 4096;

let utf8Encoder: InstanceType<typeof TextEncoder> | undefined;

export const UTF8: Charset = {
  name: 'utf-8',
  unit: 1,
  extendsAscii: true,
  mark: [0xef, 0xbb, 0xbf],
  get marked() {
    return [UTF8];
  },
  decode: platformDecode('utf-8'),
  encoder: {
    lacks: LONE_SURROGATE,
    expansion: 3,
    encode: (text, into) => (utf8Encoder ??= new TextEncoder()).encodeInto(text, into).written,
    continues: (bytes, index) => (bytes[index]! & 0xc0) === 0x80,
  },
};

function utf16(name: string, littleEndian: boolean): Charset {
  const high = littleEndian ? 1 : 0;
  return {
    name,
    unit: 2,
    extendsAscii: false,
    mark: littleEndian ? [0xff, 0xfe] : [0xfe, 0xff],
    get marked() {
      return [UTF16LE, UTF16BE];
    },
    decode: platformDecode(name),
    encoder: {
      lacks: LONE_SURROGATE,
      expansion: 2,
      encode(text, into) {
        for (let i = 0; i < text.length; i++) {
          const code = text.charCodeAt(i);
          into[i * 2 + high] = code >> 8;
          into[i * 2 + 1 - high] = code;
        }
        return text.length * 2;
      },
      continues: (bytes, index) => (bytes[index + high]! & 0xfc) === 0xdc,
    },
  };
}

function utf32(name: string, littleEndian: boolean): Charset {
  return {
    name,
    unit: 4,
    extendsAscii: false,
    mark: littleEndian ? [0xff, 0xfe, 0, 0] : [0, 0, 0xfe, 0xff],
    get marked() {
      return [UTF32LE, UTF32BE];
    },
    decode: (bytes, fatal) => decodeUtf32(viewOf(bytes), littleEndian, fatal),
    encoder: {
      lacks: LONE_SURROGATE,
      expansion: 4,
      encode(text, into) {
        const view = viewOf(into);
        let length = 0;
        for (const character of text) {
          view.setUint32(length, character.codePointAt(0)!, littleEndian);
          length += 4;
        }
        return length;
      },
      continues: () => false,
    },
  };
}

function decodeUtf32(view: DataView, littleEndian: boolean, fatal: boolean): string | null {
  let text = '';
  const points: number[] = [];
  for (let at = 0; at < view.byteLength; at += 4) {
    const point = at + 4 <= view.byteLength ? view.getUint32(at, littleEndian) : Infinity;
    const isValid = point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
    if (!isValid && fatal) return null;
    if (points.push(isValid ? point : 0xfffd) === CODE_POINTS_PER_CALL) {
      text += String.fromCodePoint(...points.splice(0));
    }
  }
  return text + String.fromCodePoint(...points);
}

export const UTF16LE = utf16('utf-16le', true);
export const UTF16BE = utf16('utf-16be', false);
export const UTF32LE = utf32('utf-32le', true);
export const UTF32BE = utf32('utf-32be', false);

// With no byte order in their names, these say it with a mark. Unmarked, they are little-endian.
export const UTF16: Charset = { ...UTF16LE, writesMark: true };
export const UTF32: Charset = { ...UTF32LE, writesMark: true };

/** UTF-8, unless any mark says otherwise. UTF-32LE's begins with UTF-16LE's, so it comes first. */
export const AUTO: Charset = {
  ...UTF8,
  marked: [UTF8, UTF32LE, UTF32BE, UTF16LE, UTF16BE],
};
