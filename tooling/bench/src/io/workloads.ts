/** What every contender is given, and the digests by which they are checked for the same result. */

export const COUNT = 1_000_000;
export const FIELD_BYTES = (COUNT * 13) / 8;
export const RECORD_BYTES = COUNT * 19;

export interface RecordInput {
  /** Whether a writer starts empty, rather than with room for everything. */
  grow?: boolean;
}

export interface FileInput {
  file: string;
  /** How many numbers to read, for a contender that would take a minute over all of them. */
  count?: number;
}

export function makeRecords(): Buffer {
  const bytes = Buffer.alloc(RECORD_BYTES);
  for (let i = 0, at = 0; i < COUNT; i++) {
    at = bytes.writeUInt8(i & 0xff, at);
    at = bytes.writeUInt16LE(i & 0xffff, at);
    at = bytes.writeUInt32BE(i * 4001, at);
    at = bytes.writeInt32LE(-i, at);
    at = bytes.writeDoubleLE(i / 4, at);
  }
  return bytes;
}

export function makeNoise(length: number): Buffer {
  const bytes = Buffer.alloc(length);
  for (let i = 0; i < length; i++) bytes[i] = Math.imul(i, 0x9e3779b1) >>> 24;
  return bytes;
}

/** Samples the bytes, as a full checksum would take longer than writing them did. */
export function digest(bytes: Uint8Array): number {
  let sum = bytes.length;
  for (let i = 0; i < bytes.length; i += 4099) sum = (Math.imul(sum, 31) + bytes[i]!) | 0;
  return sum;
}
