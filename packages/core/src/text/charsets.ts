import { TextError } from './text-error';

/** The characters of bytes 0x80 to 0x9F in windows-1252. Node 20's `TextDecoder` gets them wrong. */
export const WINDOWS_1252_C1: string = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f' + '\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes bytes, or gives null where they are not valid. `partial` allows a cut-off last character. */
export type Decode = (bytes: Uint8Array, partial?: boolean) => string | null;

// The web's standard folds Latin-1 and ASCII into windows-1252, and lacks UTF-32. XML does neither.
const OWN_LABELS: [RegExp, string][] = [
  [/^(iso[-_]?8859[-_]1(:1987)?|latin-?1|l1)$/, 'iso-8859-1'],
  [/^(us-)?ascii$/, 'us-ascii'],
  [/^utf-?32-?(le)?$/, 'utf-32le'],
  [/^utf-?32-?be$/, 'utf-32be'],
  [/^utf16-?(le)?$/, 'utf-16le'],
  [/^utf16-?be$/, 'utf-16be'],
  [/^(cp|windows-)932$/, 'shift_jis'],
  [/^(cp|windows-)936$/, 'gbk'],
  [/^cp949$/, 'euc-kr'],
  [/^(cp|windows-)950$/, 'big5'],
];

/** The one lower-case name of the encoding that `label` stands for. */
export function canonicalEncoding(label: string): string {
  const lower = label.trim().toLowerCase();
  try {
    return (
      OWN_LABELS.find(([pattern]) => pattern.test(lower))?.[1] ?? new TextDecoder(lower).encoding
    );
  } catch (cause) {
    throw new TextError('UNSUPPORTED_ENCODING', `"${label}" is not a known encoding`, {
      encoding: label,
      cause,
    });
  }
}

export function decoderFor(encoding: string): Decode {
  switch (encoding) {
    case 'iso-8859-1':
      return latin1;
    case 'us-ascii':
      return (bytes) => (bytes.every((byte) => byte < 0x80) ? latin1(bytes) : null);
    case 'windows-1252':
      return (bytes) =>
        latin1(bytes).replace(/[\x80-\x9f]/g, (c1) => WINDOWS_1252_C1[c1.charCodeAt(0) - 0x80]!);
    case 'utf-32le':
    case 'utf-32be':
      return (bytes, partial) => utf32(bytes, encoding === 'utf-32le', partial);
    default:
      return (bytes, partial) => {
        try {
          const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
          return decoder.decode(bytes, { stream: partial });
        } catch {
          return null;
        }
      };
  }
}

export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    // Spreading would go through the iterator, byte by byte.
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + 8192));
  }
  return text;
}

function utf32(bytes: Uint8Array, littleEndian: boolean, partial = false): string | null {
  if (!partial && bytes.length % 4 !== 0) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = view.getUint32(offset, littleEndian);
    if (point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return null;
    text += String.fromCodePoint(point);
  }
  return text;
}
