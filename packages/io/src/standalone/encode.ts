import type { WriteStringOptions } from '../text/write-string';
import { Writer } from '../write/writer';
import { blank, written } from './stage';

/** Gives the bytes of one value. */
type Encoder<T> = (value: T) => Uint8Array<ArrayBuffer>;

export const encodeInt8: Encoder<number> = (value) => written(blank().writeInt8(value));
export const encodeUInt8: Encoder<number> = (value) => written(blank().writeUInt8(value));
export const encodeInt16LE: Encoder<number> = (value) => written(blank().writeInt16LE(value));
export const encodeInt16BE: Encoder<number> = (value) => written(blank().writeInt16BE(value));
export const encodeUInt16LE: Encoder<number> = (value) => written(blank().writeUInt16LE(value));
export const encodeUInt16BE: Encoder<number> = (value) => written(blank().writeUInt16BE(value));
export const encodeInt24LE: Encoder<number> = (value) => written(blank().writeInt24LE(value));
export const encodeInt24BE: Encoder<number> = (value) => written(blank().writeInt24BE(value));
export const encodeUInt24LE: Encoder<number> = (value) => written(blank().writeUInt24LE(value));
export const encodeUInt24BE: Encoder<number> = (value) => written(blank().writeUInt24BE(value));
export const encodeInt32LE: Encoder<number> = (value) => written(blank().writeInt32LE(value));
export const encodeInt32BE: Encoder<number> = (value) => written(blank().writeInt32BE(value));
export const encodeUInt32LE: Encoder<number> = (value) => written(blank().writeUInt32LE(value));
export const encodeUInt32BE: Encoder<number> = (value) => written(blank().writeUInt32BE(value));
export const encodeInt64LE: Encoder<bigint | number> = (value) =>
  written(blank().writeInt64LE(value));
export const encodeInt64BE: Encoder<bigint | number> = (value) =>
  written(blank().writeInt64BE(value));
export const encodeUInt64LE: Encoder<bigint | number> = (value) =>
  written(blank().writeUInt64LE(value));
export const encodeUInt64BE: Encoder<bigint | number> = (value) =>
  written(blank().writeUInt64BE(value));
export const encodeFloat16LE: Encoder<number> = (value) => written(blank().writeFloat16LE(value));
export const encodeFloat16BE: Encoder<number> = (value) => written(blank().writeFloat16BE(value));
export const encodeFloatLE: Encoder<number> = (value) => written(blank().writeFloatLE(value));
export const encodeFloatBE: Encoder<number> = (value) => written(blank().writeFloatBE(value));
export const encodeDoubleLE: Encoder<number> = (value) => written(blank().writeDoubleLE(value));
export const encodeDoubleBE: Encoder<number> = (value) => written(blank().writeDoubleBE(value));
export const encodeVarUInt: Encoder<number> = (value) => written(blank().writeVarUInt(value));
export const encodeVarInt: Encoder<number> = (value) => written(blank().writeVarInt(value));
export const encodeZigZag: Encoder<number> = (value) => written(blank().writeZigZag(value));
export const encodeVarUInt64: Encoder<bigint | number> = (value) =>
  written(blank().writeVarUInt64(value));
export const encodeVarInt64: Encoder<bigint | number> = (value) =>
  written(blank().writeVarInt64(value));
export const encodeZigZag64: Encoder<bigint | number> = (value) =>
  written(blank().writeZigZag64(value));
export const encodeGuid: Encoder<string> = (value) => written(blank().writeGuid(value));

/** Gives the bytes that `Writer.writeString` would write. */
export function encodeString(text: string, options?: WriteStringOptions): Uint8Array<ArrayBuffer> {
  return new Writer({ capacity: 0 }).writeString(text, options).toBytes();
}
