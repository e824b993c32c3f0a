import type { Charset } from '@zf/core';
import { byteString } from './byte-string';

const UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

/**
 * Code page 437, of the IBM PC and of names in ZIP files. The bytes below 0x80 are ASCII.
 *
 * @example
 * ```ts
 * import { cp437, Reader } from '@zf/io';
 *
 * new Reader(Uint8Array.of(0x81), { charsets: [cp437], encoding: 'cp437' }).readString(1); // 'ü'
 * ```
 */
export const cp437: Charset = {
  name: 'cp437',
  labels: ['ibm437', '437', 'cspc8codepage437'],
  decode: (bytes) =>
    byteString(bytes).replace(/[\x80-\xff]/g, (byte) =>
      UPPER_HALF.charAt(byte.charCodeAt(0) - 0x80),
    ),
  encode(text) {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const index = code < 0x80 ? 0 : UPPER_HALF.indexOf(text.charAt(i));
      if (index < 0) return null;
      bytes[i] = code < 0x80 ? code : 0x80 + index;
    }
    return bytes;
  },
};
