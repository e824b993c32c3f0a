import { Reader } from '../read/reader';
import type { ReadStringOptions } from '../text/read-string';
import { staged, stagedVarint } from './stage';

/** Reads one value from `bytes`, at `offset` or else at the start. */
type Decoder<T> = (bytes: Uint8Array, offset?: number) => T;

/** Reads a signed 8-bit integer, at `offset` or else at the start. */
export const decodeInt8: Decoder<number> = (bytes, offset) => staged(bytes, offset, 1).readInt8();
/** Reads an unsigned 8-bit integer, at `offset` or else at the start. */
export const decodeUInt8: Decoder<number> = (bytes, offset) => staged(bytes, offset, 1).readUInt8();
/** Reads a signed 16-bit integer, little-endian, at `offset` or else at the start. */
export const decodeInt16LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readInt16LE();
/** Reads a signed 16-bit integer, big-endian, at `offset` or else at the start. */
export const decodeInt16BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readInt16BE();
/** Reads an unsigned 16-bit integer, little-endian, at `offset` or else at the start. */
export const decodeUInt16LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readUInt16LE();
/** Reads an unsigned 16-bit integer, big-endian, at `offset` or else at the start. */
export const decodeUInt16BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readUInt16BE();
/** Reads a signed 24-bit integer, little-endian, at `offset` or else at the start. */
export const decodeInt24LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readInt24LE();
/** Reads a signed 24-bit integer, big-endian, at `offset` or else at the start. */
export const decodeInt24BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readInt24BE();
/** Reads an unsigned 24-bit integer, little-endian, at `offset` or else at the start. */
export const decodeUInt24LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readUInt24LE();
/** Reads an unsigned 24-bit integer, big-endian, at `offset` or else at the start. */
export const decodeUInt24BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readUInt24BE();
/** Reads a signed 32-bit integer, little-endian, at `offset` or else at the start. */
export const decodeInt32LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readInt32LE();
/** Reads a signed 32-bit integer, big-endian, at `offset` or else at the start. */
export const decodeInt32BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readInt32BE();
/** Reads an unsigned 32-bit integer, little-endian, at `offset` or else at the start. */
export const decodeUInt32LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readUInt32LE();
/** Reads an unsigned 32-bit integer, big-endian, at `offset` or else at the start. */
export const decodeUInt32BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readUInt32BE();
/** Reads a signed 64-bit integer, little-endian, at `offset` or else at the start. */
export const decodeInt64LE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readInt64LE();
/** Reads a signed 64-bit integer, big-endian, at `offset` or else at the start. */
export const decodeInt64BE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readInt64BE();
/** Reads an unsigned 64-bit integer, little-endian, at `offset` or else at the start. */
export const decodeUInt64LE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readUInt64LE();
/** Reads an unsigned 64-bit integer, big-endian, at `offset` or else at the start. */
export const decodeUInt64BE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readUInt64BE();
/** Reads a 16-bit float, little-endian, at `offset` or else at the start. */
export const decodeFloat16LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readFloat16LE();
/** Reads a 16-bit float, big-endian, at `offset` or else at the start. */
export const decodeFloat16BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readFloat16BE();
/** Reads a 32-bit float, little-endian, at `offset` or else at the start. */
export const decodeFloatLE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readFloatLE();
/** Reads a 32-bit float, big-endian, at `offset` or else at the start. */
export const decodeFloatBE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readFloatBE();
/** Reads a 64-bit float, little-endian, at `offset` or else at the start. */
export const decodeDoubleLE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 8).readDoubleLE();
/** Reads a 64-bit float, big-endian, at `offset` or else at the start. */
export const decodeDoubleBE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 8).readDoubleBE();
/** Reads an unsigned LEB128 varint, at `offset` or else at the start. */
export const decodeVarUInt: Decoder<number> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarUInt();
/** Reads a signed LEB128 varint, at `offset` or else at the start. */
export const decodeVarInt: Decoder<number> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarInt();
/** Reads a zigzag varint, at `offset` or else at the start. */
export const decodeZigZag: Decoder<number> = (bytes, offset) =>
  stagedVarint(bytes, offset).readZigZag();
/** Reads an unsigned LEB128 varint of up to 64 bits, at `offset` or else at the start. */
export const decodeVarUInt64: Decoder<bigint> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarUInt64();
/** Reads a signed LEB128 varint of up to 64 bits, at `offset` or else at the start. */
export const decodeVarInt64: Decoder<bigint> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarInt64();
/** Reads a zigzag varint of up to 64 bits, at `offset` or else at the start. */
export const decodeZigZag64: Decoder<bigint> = (bytes, offset) =>
  stagedVarint(bytes, offset).readZigZag64();
/** Reads a GUID in Microsoft's mixed-endian layout, at `offset` or else at the start. */
export const decodeGuid: Decoder<string> = (bytes, offset) => staged(bytes, offset, 16).readGuid();

/** Reads all of `bytes` as `Reader.readString` does. */
export function decodeString(bytes: Uint8Array, options?: ReadStringOptions): string {
  const reader = new Reader(bytes);
  return reader.readString(reader.size, options);
}
