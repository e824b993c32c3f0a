/** The glyph for a code point, or 0 where the font has none. */
export type GlyphLookup = (codePoint: number) => number;

/** Reads a font's character map: format 12 where it has one, else format 4. */
export function readCmap(table: Buffer): GlyphLookup {
  const starts = Array.from({ length: table.readUInt16BE(2) }, (_, index) => 4 + index * 8)
    .filter((record) => [0, 3].includes(table.readUInt16BE(record)))
    .map((record) => table.readUInt32BE(record + 4));
  const ofFormat = (format: number): Buffer | undefined => {
    const start = starts.find((each) => table.readUInt16BE(each) === format);
    return start === undefined ? undefined : table.subarray(start);
  };
  const [groups, segments] = [ofFormat(12), ofFormat(4)];
  if (groups) return (codePoint) => inGroups(groups, codePoint);
  return (codePoint) => (segments ? inSegments(segments, codePoint) : 0);
}

function inGroups(table: Buffer, codePoint: number): number {
  for (let index = 0, count = table.readUInt32BE(12); index < count; index++) {
    const at = 16 + index * 12;
    if (codePoint > table.readUInt32BE(at + 4)) continue;
    const first = table.readUInt32BE(at);
    return codePoint < first ? 0 : table.readUInt32BE(at + 8) + codePoint - first;
  }
  return 0;
}

function inSegments(table: Buffer, codePoint: number): number {
  // The ends, starts, deltas and offsets of the segments are four arrays of this many bytes.
  const size = table.readUInt16BE(6);
  for (let at = 14; at < 14 + size; at += 2) {
    if (codePoint > table.readUInt16BE(at)) continue;
    const first = table.readUInt16BE(at + size + 2);
    if (codePoint < first) return 0;
    const delta = table.readUInt16BE(at + 2 * size + 2);
    const offsetAt = at + 3 * size + 2;
    const offset = table.readUInt16BE(offsetAt);
    if (offset === 0) return (codePoint + delta) & 0xffff;
    const glyph = table.readUInt16BE(offsetAt + offset + 2 * (codePoint - first));
    return glyph && (glyph + delta) & 0xffff;
  }
  return 0;
}

/** A character map, in format 12, of these code points alone. */
export function writeCmap(codePoints: Iterable<number>, glyphOf: GlyphLookup): Buffer {
  const kept = [...new Set(codePoints)].filter(glyphOf).sort((a, b) => a - b);
  const header = [1, 0x3000a, 12, 12 << 16, 16 + kept.length * 12, 0, kept.length];
  const words = [...header, ...kept.flatMap((point) => [point, point, glyphOf(point)])];
  const table = Buffer.alloc(words.length * 4);
  words.forEach((word, index) => table.writeUInt32BE(word, index * 4));
  return table;
}
