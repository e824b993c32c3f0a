// Most strings in binary formats are short and ASCII, and a call into the runtime's codecs costs
// several times more than converting one of those by hand.
export const MAX_SHORT_LENGTH = 32;

const codesOfLength = Array.from({ length: MAX_SHORT_LENGTH + 1 }, (_, length) =>
  Array.from({ length }, () => 0),
);

/** The text of at most `MAX_SHORT_LENGTH` bytes, or null unless all of them are ASCII. */
export function decodeShortAscii(bytes: Uint8Array, at: number, length: number): string | null {
  const codes = codesOfLength[length]!;
  let all = 0;
  for (let i = 0; i < length; i++) all |= codes[i] = bytes[at + i]!;
  return all < 0x80 ? String.fromCharCode.apply(null, codes) : null;
}

/** Copies the text's code units as bytes, and tells whether all of them were ASCII. */
export function encodeShortAscii(text: string, into: Uint8Array): boolean {
  let all = 0;
  for (let i = 0; i < text.length; i++) all |= into[i] = text.charCodeAt(i);
  return all < 0x80;
}
