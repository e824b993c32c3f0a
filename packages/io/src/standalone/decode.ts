import { Reader } from '../read/reader';
import type { ReadStringOptions } from '../text/read-string';
import { staged, stagedVarint } from './stage';

/** Reads one value from `bytes`, at `offset` or else at the start. */
type Decoder<T> = (bytes: Uint8Array, offset?: number) => T;

export const decodeInt8: Decoder<number> = (bytes, offset) => staged(bytes, offset, 1).readInt8();
export const decodeUInt8: Decoder<number> = (bytes, offset) => staged(bytes, offset, 1).readUInt8();
export const decodeInt16LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readInt16LE();
export const decodeInt16BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readInt16BE();
export const decodeUInt16LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readUInt16LE();
export const decodeUInt16BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readUInt16BE();
export const decodeInt24LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readInt24LE();
export const decodeInt24BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readInt24BE();
export const decodeUInt24LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readUInt24LE();
export const decodeUInt24BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 3).readUInt24BE();
export const decodeInt32LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readInt32LE();
export const decodeInt32BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readInt32BE();
export const decodeUInt32LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readUInt32LE();
export const decodeUInt32BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readUInt32BE();
export const decodeInt64LE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readInt64LE();
export const decodeInt64BE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readInt64BE();
export const decodeUInt64LE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readUInt64LE();
export const decodeUInt64BE: Decoder<bigint> = (bytes, offset) =>
  staged(bytes, offset, 8).readUInt64BE();
export const decodeFloat16LE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readFloat16LE();
export const decodeFloat16BE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 2).readFloat16BE();
export const decodeFloatLE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readFloatLE();
export const decodeFloatBE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 4).readFloatBE();
export const decodeDoubleLE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 8).readDoubleLE();
export const decodeDoubleBE: Decoder<number> = (bytes, offset) =>
  staged(bytes, offset, 8).readDoubleBE();
export const decodeVarUInt: Decoder<number> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarUInt();
export const decodeVarInt: Decoder<number> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarInt();
export const decodeZigZag: Decoder<number> = (bytes, offset) =>
  stagedVarint(bytes, offset).readZigZag();
export const decodeVarUInt64: Decoder<bigint> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarUInt64();
export const decodeVarInt64: Decoder<bigint> = (bytes, offset) =>
  stagedVarint(bytes, offset).readVarInt64();
export const decodeZigZag64: Decoder<bigint> = (bytes, offset) =>
  stagedVarint(bytes, offset).readZigZag64();
export const decodeGuid: Decoder<string> = (bytes, offset) => staged(bytes, offset, 16).readGuid();

/** Reads all of `bytes` as `Reader.readString` does. */
export function decodeString(bytes: Uint8Array, options?: ReadStringOptions): string {
  const reader = new Reader(bytes);
  return reader.readString(reader.size, options);
}
