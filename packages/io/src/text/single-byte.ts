import { WINDOWS_1252_C1 } from '@zf/core';
import type { Charset } from './charset';

// Well below the number of arguments at which a call overflows the stack.
const CHUNK = 8192;

/** Each byte as the character with that code. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    const codes = bytes.length > CHUNK ? bytes.subarray(start, start + CHUNK) : bytes;
    text += String.fromCharCode.apply(null, codes as unknown as number[]);
  }
  return text;
}

function singleByte(name: string, lacks: RegExp, decode: Charset['decode']): Charset {
  return {
    name,
    unit: 1,
    extendsAscii: true,
    marked: [],
    decode,
    encoder: { lacks, expansion: 1, encode, continues: () => false },
  };
}

// Of these charsets only windows-1252 has characters above 0xFF, and `lacks` has refused the rest.
function encode(text: string, into: Uint8Array): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    into[i] = code <= 0xff ? code : 0x80 + WINDOWS_1252_C1.indexOf(text[i]!);
  }
  return text.length;
}

export const LATIN1 = singleByte('iso-8859-1', /[^\0-\xff]/, byteString);

export const ASCII = singleByte('us-ascii', /[^\0-\x7f]/, (bytes, fatal) => {
  const text = byteString(bytes);
  if (!fatal) return text.replace(/[\x80-\xff]/g, '\ufffd');
  return /[\x80-\xff]/.test(text) ? null : text;
});

export const WINDOWS_1252 = singleByte(
  'windows-1252',
  new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_1252_C1}]`),
  (bytes) =>
    byteString(bytes).replace(/[\x80-\x9f]/g, (c1) => WINDOWS_1252_C1[c1.charCodeAt(0) - 0x80]!),
);
