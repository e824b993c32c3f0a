import { oneOf } from '@zf/core/check';
import type { Cursor } from '../cursor/cursor';
import { checkKeys, checkOption } from '../options/check';
import { stringTooLong } from './read-string';
import { byteString } from '../charsets/byte-string';

/** How bytes and hexadecimal digits correspond. */
export interface HexOptions {
  /** Which half of each byte is the first digit. Defaults to `high`. */
  firstNibble?: 'high' | 'low';
}

const NIBBLE = oneOf(['high', 'low']);
const DIGITS = '0123456789abcdef';
const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
// The byte behind each pair of digits, as Microsoft stores them: three groups are little-endian.
const GUID_GROUPS = [
  [3, 2, 1, 0],
  [5, 4],
  [7, 6],
  [8, 9],
  [10, 11, 12, 13, 14, 15],
];
const GUID_ORDER = GUID_GROUPS.flat();

export function readHex(cursor: Cursor, byteLength: number, options?: HexOptions): string {
  cursor.checkLength('byteLength', byteLength);
  const lowFirst = isLowFirst(options);
  const at = cursor.need(byteLength);
  let hex: string;
  try {
    hex = toHex(cursor.view, at, byteLength, lowFirst);
  } catch (cause) {
    throw stringTooLong(cursor, byteLength, cause);
  }
  cursor.at = at + byteLength;
  return hex;
}

function toHex(view: DataView, at: number, length: number, lowFirst: boolean): string {
  const digits = new Uint8Array(length * 2);
  const high = lowFirst ? 1 : 0;
  for (let i = 0; i < length; i++) {
    const byte = view.getUint8(at + i);
    digits[i * 2 + high] = DIGITS.charCodeAt(byte >> 4);
    digits[i * 2 + 1 - high] = DIGITS.charCodeAt(byte & 0xf);
  }
  return byteString(digits);
}

export function writeHex(cursor: Cursor, hex: string, options?: HexOptions): void {
  const lowFirst = isLowFirst(options);
  if (typeof hex !== 'string' || hex.length % 2 !== 0 || /[^\da-f]/i.test(hex)) {
    throw cursor.invalid('hex', 'pairs of hexadecimal digits', hex);
  }
  const at = cursor.claim(hex.length / 2);
  for (let i = 0; i < hex.length / 2; i++) {
    cursor.bytes[at + i] = lowFirst ? swapNibbles(pairAt(hex, i)) : pairAt(hex, i);
  }
}

export function readGuid(cursor: Cursor): string {
  const at = cursor.take(16);
  let guid = '';
  for (const group of GUID_GROUPS) {
    if (guid !== '') guid += '-';
    for (const index of group) guid += PAIRS[cursor.view.getUint8(at + index)] ?? '';
  }
  return guid;
}

export function writeGuid(cursor: Cursor, guid: string): void {
  const bare = typeof guid === 'string' ? guid.replace(/^\{(.*)\}$/, '$1') : '';
  if (!GUID.test(bare)) throw cursor.invalid('guid', 'hexadecimal digits grouped 8-4-4-4-12', guid);
  const hex = bare.replaceAll('-', '');
  const at = cursor.claim(16);
  GUID_ORDER.forEach((index, pair) => (cursor.bytes[at + index] = pairAt(hex, pair)));
}

function isLowFirst(options: HexOptions = {}): boolean {
  checkKeys(options, ['firstNibble']);
  const { firstNibble = 'high' } = options;
  checkOption('firstNibble', firstNibble, NIBBLE);
  return firstNibble === 'low';
}

function pairAt(hex: string, pair: number): number {
  return (digitValue(hex.charCodeAt(pair * 2)) << 4) | digitValue(hex.charCodeAt(pair * 2 + 1));
}

function digitValue(code: number): number {
  // The low four bits of a letter, in either case, count from 1.
  return (code & 0xf) + (code > 0x39 ? 9 : 0);
}

function swapNibbles(byte: number): number {
  return (byte >> 4) | ((byte & 0xf) << 4);
}
