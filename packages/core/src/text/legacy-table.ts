import { decoderFor } from './charsets';

export type LegacyTable = Map<string, readonly number[]>;

const tables = new Map<string, LegacyTable>();

/**
 * Each character's bytes in a legacy charset. The platform has decoders only, so this asks the
 * decoder for every sequence of one or two bytes, and for EUC-JP's three-byte plane.
 */
export function legacyTable(encoding: string): LegacyTable {
  const known = tables.get(encoding);
  if (known) return known;

  const table: LegacyTable = new Map();
  const decode = decoderFor(encoding);
  const lenient = /^(shift_jis|euc-|gb|big5)/.test(encoding) ? new TextDecoder(encoding) : null;
  const add = (character: string | null, bytes: number[]): void => {
    if (character && !character.includes('\ufffd') && !table.has(character)) {
      table.set(character, bytes);
    }
  };
  for (let byte = 0; byte < 0x100; byte++) add(decode(Uint8Array.of(byte)), [byte]);
  if (lenient) {
    for (const bytes of longSequences(encoding)) add(lenient.decode(Uint8Array.from(bytes)), bytes);
  }
  tables.set(encoding, table);
  return table;
}

function* longSequences(encoding: string): Generator<number[]> {
  for (let lead = 0x81; lead < 0xff; lead++) {
    // These rows repeat later ones, which are the ones that Windows writes.
    if (encoding === 'shift_jis' && (lead === 0xed || lead === 0xee)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) yield [lead, trail];
  }
  if (encoding !== 'euc-jp') return;
  for (let row = 0xa1; row < 0xff; row++) {
    for (let cell = 0xa1; cell < 0xff; cell++) yield [0x8f, row, cell];
  }
}
