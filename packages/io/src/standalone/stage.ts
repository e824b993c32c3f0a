import { asUint8Array, copyBytes } from '../cursor/bytes';
import { MemoryCursor } from '../cursor/memory-cursor';
import { invalidArgument, shortRead } from '../errors/messages';
import { builtInSettings } from '../options/settings';
import { Reader } from '../read/reader';
import { Writer } from '../write/writer';

// The standalone functions pass their few bytes through one reader and one writer, which costs far
// less than a DataView on the caller's bytes and leaves each conversion written once.
const STAGE_BYTES = 16;
const MAX_VARINT_BYTES = 10;
const settings = builtInSettings();
const input = MemoryCursor.forReading(new Uint8Array(STAGE_BYTES), settings);
const output = MemoryCursor.forWriting(settings, STAGE_BYTES);
const reader = new Reader(input);
const writer = new Writer(output);

/** A reader at the `size` bytes from `offset`. */
export function staged(source: Uint8Array, offset: number = 0, size: number): Reader {
  const bytes = checkSource(source, offset);
  if (offset + size > bytes.length) {
    throw shortRead(size, Math.max(0, bytes.length - offset), { offset });
  }
  return stage(bytes, offset, size);
}

/** A reader at the bytes from `offset` that a varint could take up. */
export function stagedVarint(source: Uint8Array, offset: number = 0): Reader {
  const bytes = checkSource(source, offset);
  return stage(bytes, offset, Math.max(0, Math.min(MAX_VARINT_BYTES, bytes.length - offset)));
}

export function blank(): Writer {
  output.at = 0;
  return writer;
}

export function written({ offset }: Writer): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(offset);
  copyBytes(output.bytes, offset, bytes, 0);
  return bytes;
}

function checkSource(source: Uint8Array, offset: number): Uint8Array {
  if (Number.isInteger(offset) && offset >= 0) return asUint8Array(source, 'bytes');
  throw invalidArgument('offset', 'a whole number, 0 or more', offset);
}

function stage(bytes: Uint8Array, offset: number, size: number): Reader {
  for (let i = 0; i < size; i++) input.bytes[i] = bytes[offset + i] ?? 0;
  input.confine(0, size, offset);
  return reader;
}
