import type { WriteStringOptions } from '../text/write-string';
import { Writer } from '../write/writer';
import { blank, written } from './stage';

/** Gives the bytes of one value. */
type Encoder<T> = (value: T) => Uint8Array<ArrayBuffer>;

/** Gives the bytes of a signed 8-bit integer. */
export const encodeInt8: Encoder<number> = (value) => written(blank().writeInt8(value));
/** Gives the bytes of an unsigned 8-bit integer. */
export const encodeUInt8: Encoder<number> = (value) => written(blank().writeUInt8(value));
/** Gives the bytes of a signed 16-bit integer, little-endian. */
export const encodeInt16LE: Encoder<number> = (value) => written(blank().writeInt16LE(value));
/** Gives the bytes of a signed 16-bit integer, big-endian. */
export const encodeInt16BE: Encoder<number> = (value) => written(blank().writeInt16BE(value));
/** Gives the bytes of an unsigned 16-bit integer, little-endian. */
export const encodeUInt16LE: Encoder<number> = (value) => written(blank().writeUInt16LE(value));
/** Gives the bytes of an unsigned 16-bit integer, big-endian. */
export const encodeUInt16BE: Encoder<number> = (value) => written(blank().writeUInt16BE(value));
/** Gives the bytes of a signed 24-bit integer, little-endian. */
export const encodeInt24LE: Encoder<number> = (value) => written(blank().writeInt24LE(value));
/** Gives the bytes of a signed 24-bit integer, big-endian. */
export const encodeInt24BE: Encoder<number> = (value) => written(blank().writeInt24BE(value));
/** Gives the bytes of an unsigned 24-bit integer, little-endian. */
export const encodeUInt24LE: Encoder<number> = (value) => written(blank().writeUInt24LE(value));
/** Gives the bytes of an unsigned 24-bit integer, big-endian. */
export const encodeUInt24BE: Encoder<number> = (value) => written(blank().writeUInt24BE(value));
/** Gives the bytes of a signed 32-bit integer, little-endian. */
export const encodeInt32LE: Encoder<number> = (value) => written(blank().writeInt32LE(value));
/** Gives the bytes of a signed 32-bit integer, big-endian. */
export const encodeInt32BE: Encoder<number> = (value) => written(blank().writeInt32BE(value));
/** Gives the bytes of an unsigned 32-bit integer, little-endian. */
export const encodeUInt32LE: Encoder<number> = (value) => written(blank().writeUInt32LE(value));
/** Gives the bytes of an unsigned 32-bit integer, big-endian. */
export const encodeUInt32BE: Encoder<number> = (value) => written(blank().writeUInt32BE(value));
/** Gives the bytes of a signed 64-bit integer, little-endian. */
export const encodeInt64LE: Encoder<bigint | number> = (value) =>
  written(blank().writeInt64LE(value));
/** Gives the bytes of a signed 64-bit integer, big-endian. */
export const encodeInt64BE: Encoder<bigint | number> = (value) =>
  written(blank().writeInt64BE(value));
/** Gives the bytes of an unsigned 64-bit integer, little-endian. */
export const encodeUInt64LE: Encoder<bigint | number> = (value) =>
  written(blank().writeUInt64LE(value));
/** Gives the bytes of an unsigned 64-bit integer, big-endian. */
export const encodeUInt64BE: Encoder<bigint | number> = (value) =>
  written(blank().writeUInt64BE(value));
/** Gives the bytes of a 16-bit float, little-endian. */
export const encodeFloat16LE: Encoder<number> = (value) => written(blank().writeFloat16LE(value));
/** Gives the bytes of a 16-bit float, big-endian. */
export const encodeFloat16BE: Encoder<number> = (value) => written(blank().writeFloat16BE(value));
/** Gives the bytes of a 32-bit float, little-endian. */
export const encodeFloatLE: Encoder<number> = (value) => written(blank().writeFloatLE(value));
/** Gives the bytes of a 32-bit float, big-endian. */
export const encodeFloatBE: Encoder<number> = (value) => written(blank().writeFloatBE(value));
/** Gives the bytes of a 64-bit float, little-endian. */
export const encodeDoubleLE: Encoder<number> = (value) => written(blank().writeDoubleLE(value));
/** Gives the bytes of a 64-bit float, big-endian. */
export const encodeDoubleBE: Encoder<number> = (value) => written(blank().writeDoubleBE(value));
/** Gives the bytes of an unsigned LEB128 varint. */
export const encodeVarUInt: Encoder<number> = (value) => written(blank().writeVarUInt(value));
/** Gives the bytes of a signed LEB128 varint. */
export const encodeVarInt: Encoder<number> = (value) => written(blank().writeVarInt(value));
/** Gives the bytes of a zigzag varint. */
export const encodeZigZag: Encoder<number> = (value) => written(blank().writeZigZag(value));
/** Gives the bytes of an unsigned LEB128 varint of up to 64 bits. */
export const encodeVarUInt64: Encoder<bigint | number> = (value) =>
  written(blank().writeVarUInt64(value));
/** Gives the bytes of a signed LEB128 varint of up to 64 bits. */
export const encodeVarInt64: Encoder<bigint | number> = (value) =>
  written(blank().writeVarInt64(value));
/** Gives the bytes of a zigzag varint of up to 64 bits. */
export const encodeZigZag64: Encoder<bigint | number> = (value) =>
  written(blank().writeZigZag64(value));
/** Gives the bytes of a GUID in Microsoft's mixed-endian layout. */
export const encodeGuid: Encoder<string> = (value) => written(blank().writeGuid(value));

/** Gives the bytes that `Writer.writeString` would write. */
export function encodeString(text: string, options?: WriteStringOptions): Uint8Array<ArrayBuffer> {
  return new Writer({ capacity: 0 }).writeString(text, options).toBytes();
}
