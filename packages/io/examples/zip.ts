import { isUtf8 } from 'node:buffer';
import { crc32, inflateRawSync } from 'node:zlib';
import type { Reader } from '@zf/io';

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const END = 0x06054b50;
const END_BYTES = 22;
const ZIP64_END = 0x06064b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_EXTRA = 1;
const IN_ZIP64_EXTRA = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

export interface Entry {
  name: string;
  method: number;
  encrypted: boolean;
  crc: number;
  size: number;
  packedSize: number;
  headerOffset: number;
}

/** The central directory, ZIP64 included. */
export function readEntries(reader: Reader): Entry[] {
  const end = findEnd(reader);
  let count = reader.seek(end + 10).readUInt16LE();
  let start = reader.skip(4).readUInt32LE();
  const locator = end - ZIP64_LOCATOR_BYTES;
  if (locator >= 0 && reader.seek(locator).readUInt32LE() === ZIP64_LOCATOR) {
    expect(reader.seek(Number(reader.skip(4).readUInt64LE())), ZIP64_END);
    count = Number(reader.skip(28).readUInt64LE());
    start = Number(reader.skip(8).readUInt64LE());
  }
  reader.seek(start);
  const entries: Entry[] = [];
  while (entries.length < count) entries.push(readEntry(reader));
  return entries;
}

/** An entry's content, once its CRC has been checked. */
export function extract(reader: Reader, entry: Entry): Uint8Array {
  if (entry.encrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
    throw new Error(`${entry.name} is encrypted, or neither stored nor deflated`);
  }
  expect(reader.seek(entry.headerOffset), LOCAL_HEADER);
  const nameAndExtra = reader.skip(22).readUInt16LE() + reader.readUInt16LE();
  const packed = reader.skip(nameAndExtra).readBytes(entry.packedSize);
  const content =
    entry.method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: entry.size + 1 });
  if (crc32(content) !== entry.crc) throw new Error(`the CRC of ${entry.name} does not match`);
  return content;
}

// The end record is followed by a comment of up to 64 KiB, so it has to be searched for.
function findEnd(reader: Reader): number {
  const last = reader.size - END_BYTES;
  for (let offset = last; offset >= Math.max(0, last - 0xffff); offset--) {
    if (reader.seek(offset).readUInt32LE() !== END) continue;
    if (reader.skip(16).readUInt16LE() <= reader.available) return offset;
  }
  throw new Error('not a ZIP file');
}

function readEntry(reader: Reader): Entry {
  expect(reader, CENTRAL_HEADER);
  const encrypted = (reader.skip(4).readUInt16LE() & 1) === 1;
  const method = reader.readUInt16LE();
  const crc = reader.skip(4).readUInt32LE();
  const packedSize = reader.readUInt32LE();
  const size = reader.readUInt32LE();
  const nameLength = reader.readUInt16LE();
  const extraLength = reader.readUInt16LE();
  const commentLength = reader.readUInt16LE();
  const headerOffset = reader.skip(8).readUInt32LE();
  // Many programs write UTF-8 without the flag for it. Latin-1 at least keeps other names apart.
  const encoding = isUtf8(reader.peekBytes(nameLength)) ? 'utf-8' : 'latin1';
  const name = reader.readString(nameLength, { encoding });
  const entry = { name, method, encrypted, crc, size, packedSize, headerOffset };
  applyZip64(entry, reader.subReader(extraLength));
  reader.skip(commentLength);
  return entry;
}

function applyZip64(entry: Entry, extras: Reader): void {
  while (extras.available >= 4) {
    const id = extras.readUInt16LE();
    const extra = extras.readPrefixed('UInt16LE');
    if (id !== ZIP64_EXTRA) continue;
    for (const field of ['size', 'packedSize', 'headerOffset'] as const) {
      if (entry[field] === IN_ZIP64_EXTRA) entry[field] = Number(extra.readUInt64LE());
    }
  }
}

function expect(reader: Reader, signature: number): void {
  if (reader.readUInt32LE() === signature) return;
  throw new Error(`offset ${reader.offset - 4}: expected signature 0x${signature.toString(16)}`);
}
