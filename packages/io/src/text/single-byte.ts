import { WINDOWS_1252_C1 } from '@zf/core';
import type { Charset } from './charset';

// The web has no codec for Latin-1. Node's is ten times faster than a loop, once the text is long
// enough to pay for the call. Naming it through `globalThis` keeps bundlers from adding a polyfill.
const MIN_NATIVE_LENGTH = 32;
// Well below the number of arguments at which a call overflows the stack.
const CODES_PER_CALL = 8192;
const NOT_ASCII = /[^\0-\x7f]/;
const NOT_LATIN1 = /[^\0-\xff]/;

function nativeView(bytes: Uint8Array, length: number): Buffer | undefined {
  if (length < MIN_NATIVE_LENGTH) return undefined;
  return globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, length);
}

/** Each byte as the character with that code. */
export function byteString(bytes: Uint8Array): string {
  const native = nativeView(bytes, bytes.length);
  if (native) return native.toString('latin1');
  let text = '';
  for (let start = 0; start < bytes.length; start += CODES_PER_CALL) {
    const codes =
      bytes.length > CODES_PER_CALL ? bytes.subarray(start, start + CODES_PER_CALL) : bytes;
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
  const native = nativeView(into, text.length);
  if (native && !NOT_LATIN1.test(text)) return native.write(text, 'latin1');
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    into[i] = code <= 0xff ? code : 0x80 + WINDOWS_1252_C1.indexOf(text[i]!);
  }
  return text.length;
}

export const LATIN1 = singleByte('iso-8859-1', NOT_LATIN1, byteString);

export const ASCII = singleByte('us-ascii', NOT_ASCII, (bytes, fatal) => {
  const text = byteString(bytes);
  if (!fatal) return text.replace(/[\x80-\xff]/g, '\ufffd');
  return NOT_ASCII.test(text) ? null : text;
});

export const WINDOWS_1252 = singleByte(
  'windows-1252',
  new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS_1252_C1}]`),
  (bytes) =>
    byteString(bytes).replace(/[\x80-\x9f]/g, (c1) => WINDOWS_1252_C1[c1.charCodeAt(0) - 0x80]!),
);
