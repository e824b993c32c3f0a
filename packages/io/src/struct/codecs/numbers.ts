import type { LengthPrefix } from '../../numbers/length-prefix';
import type { Reader } from '../../read/reader';
import type { Writer } from '../../write/writer';
import { formatOf } from '../engine/format';
import { nodeOf, type Node } from '../engine/node';
import type { Format } from '../engine/types';
import { orderOf } from './order';

// Each codec has functions of its own, since V8 inlines a method only where it is called by name.

type Big = Format<bigint, bigint | number>;

function number<T, In>(
  type: string,
  bits: number | undefined,
  parse: (reader: Reader) => T,
  emit: (writer: Writer, value: In) => unknown,
): Format<T, In> {
  const prefix = /^(UInt|VarUInt$)/.test(type) ? (type as LengthPrefix) : undefined;
  return formatOf({
    type,
    prefix,
    bits,
    minBits: 8,
    isBig: type.includes('64'),
    mayRound: type.startsWith('Float'),
    parse,
    emit: emit as Node['emit'],
  });
}

/** A number in the order that the enclosing `byteOrder` gives. */
function ordered<T, In>(little: Format<T, In>, big: Format<T, In>): Format<T, In> {
  const nodes = { LE: nodeOf(little), BE: nodeOf(big) };
  return formatOf({
    bits: nodes.LE.bits,
    isBig: nodes.LE.isBig,
    mayRound: nodes.LE.mayRound,
    parse: (reader, scope) => nodes[orderOf(reader._cursor, scope)].parse(reader, scope),
    emit: (writer, value, scope) =>
      nodes[orderOf(writer._cursor, scope)].emit(writer, value, scope),
  });
}

/** An unsigned 8-bit integer. */
export const u8: Format<number> = number(
  'UInt8',
  8,
  (reader) => reader.readUInt8(),
  (writer, value) => writer.writeUInt8(value),
);

/** A signed 8-bit integer. */
export const i8: Format<number> = number(
  'Int8',
  8,
  (reader) => reader.readInt8(),
  (writer, value) => writer.writeInt8(value),
);

/** An unsigned 16-bit integer, little-endian. */
export const u16le: Format<number> = number(
  'UInt16LE',
  16,
  (reader) => reader.readUInt16LE(),
  (writer, value) => writer.writeUInt16LE(value),
);

/** An unsigned 16-bit integer, big-endian. */
export const u16be: Format<number> = number(
  'UInt16BE',
  16,
  (reader) => reader.readUInt16BE(),
  (writer, value) => writer.writeUInt16BE(value),
);

/** An unsigned 16-bit integer, in the order of the enclosing `byteOrder`. */
export const u16: Format<number> = ordered(u16le, u16be);

/** A signed 16-bit integer, little-endian. */
export const i16le: Format<number> = number(
  'Int16LE',
  16,
  (reader) => reader.readInt16LE(),
  (writer, value) => writer.writeInt16LE(value),
);

/** A signed 16-bit integer, big-endian. */
export const i16be: Format<number> = number(
  'Int16BE',
  16,
  (reader) => reader.readInt16BE(),
  (writer, value) => writer.writeInt16BE(value),
);

/** A signed 16-bit integer, in the order of the enclosing `byteOrder`. */
export const i16: Format<number> = ordered(i16le, i16be);

/** An unsigned 24-bit integer, little-endian. */
export const u24le: Format<number> = number(
  'UInt24LE',
  24,
  (reader) => reader.readUInt24LE(),
  (writer, value) => writer.writeUInt24LE(value),
);

/** An unsigned 24-bit integer, big-endian. */
export const u24be: Format<number> = number(
  'UInt24BE',
  24,
  (reader) => reader.readUInt24BE(),
  (writer, value) => writer.writeUInt24BE(value),
);

/** An unsigned 24-bit integer, in the order of the enclosing `byteOrder`. */
export const u24: Format<number> = ordered(u24le, u24be);

/** A signed 24-bit integer, little-endian. */
export const i24le: Format<number> = number(
  'Int24LE',
  24,
  (reader) => reader.readInt24LE(),
  (writer, value) => writer.writeInt24LE(value),
);

/** A signed 24-bit integer, big-endian. */
export const i24be: Format<number> = number(
  'Int24BE',
  24,
  (reader) => reader.readInt24BE(),
  (writer, value) => writer.writeInt24BE(value),
);

/** A signed 24-bit integer, in the order of the enclosing `byteOrder`. */
export const i24: Format<number> = ordered(i24le, i24be);

/** An unsigned 32-bit integer, little-endian. */
export const u32le: Format<number> = number(
  'UInt32LE',
  32,
  (reader) => reader.readUInt32LE(),
  (writer, value) => writer.writeUInt32LE(value),
);

/** An unsigned 32-bit integer, big-endian. */
export const u32be: Format<number> = number(
  'UInt32BE',
  32,
  (reader) => reader.readUInt32BE(),
  (writer, value) => writer.writeUInt32BE(value),
);

/** An unsigned 32-bit integer, in the order of the enclosing `byteOrder`. */
export const u32: Format<number> = ordered(u32le, u32be);

/** A signed 32-bit integer, little-endian. */
export const i32le: Format<number> = number(
  'Int32LE',
  32,
  (reader) => reader.readInt32LE(),
  (writer, value) => writer.writeInt32LE(value),
);

/** A signed 32-bit integer, big-endian. */
export const i32be: Format<number> = number(
  'Int32BE',
  32,
  (reader) => reader.readInt32BE(),
  (writer, value) => writer.writeInt32BE(value),
);

/** A signed 32-bit integer, in the order of the enclosing `byteOrder`. */
export const i32: Format<number> = ordered(i32le, i32be);

/** An unsigned 64-bit integer, little-endian. */
export const u64le: Big = number(
  'UInt64LE',
  64,
  (reader) => reader.readUInt64LE(),
  (writer, value) => writer.writeUInt64LE(value),
);

/** An unsigned 64-bit integer, big-endian. */
export const u64be: Big = number(
  'UInt64BE',
  64,
  (reader) => reader.readUInt64BE(),
  (writer, value) => writer.writeUInt64BE(value),
);

/** An unsigned 64-bit integer, in the order of the enclosing `byteOrder`. */
export const u64: Big = ordered(u64le, u64be);

/** A signed 64-bit integer, little-endian. */
export const i64le: Big = number(
  'Int64LE',
  64,
  (reader) => reader.readInt64LE(),
  (writer, value) => writer.writeInt64LE(value),
);

/** A signed 64-bit integer, big-endian. */
export const i64be: Big = number(
  'Int64BE',
  64,
  (reader) => reader.readInt64BE(),
  (writer, value) => writer.writeInt64BE(value),
);

/** A signed 64-bit integer, in the order of the enclosing `byteOrder`. */
export const i64: Big = ordered(i64le, i64be);

/** A 16-bit float, little-endian. */
export const f16le: Format<number> = number(
  'Float16LE',
  16,
  (reader) => reader.readFloat16LE(),
  (writer, value) => writer.writeFloat16LE(value),
);

/** A 16-bit float, big-endian. */
export const f16be: Format<number> = number(
  'Float16BE',
  16,
  (reader) => reader.readFloat16BE(),
  (writer, value) => writer.writeFloat16BE(value),
);

/** A 16-bit float, in the order of the enclosing `byteOrder`. */
export const f16: Format<number> = ordered(f16le, f16be);

/** A 32-bit float, little-endian. */
export const f32le: Format<number> = number(
  'FloatLE',
  32,
  (reader) => reader.readFloatLE(),
  (writer, value) => writer.writeFloatLE(value),
);

/** A 32-bit float, big-endian. */
export const f32be: Format<number> = number(
  'FloatBE',
  32,
  (reader) => reader.readFloatBE(),
  (writer, value) => writer.writeFloatBE(value),
);

/** A 32-bit float, in the order of the enclosing `byteOrder`. */
export const f32: Format<number> = ordered(f32le, f32be);

/** A 64-bit float, little-endian. */
export const f64le: Format<number> = number(
  'DoubleLE',
  64,
  (reader) => reader.readDoubleLE(),
  (writer, value) => writer.writeDoubleLE(value),
);

/** A 64-bit float, big-endian. */
export const f64be: Format<number> = number(
  'DoubleBE',
  64,
  (reader) => reader.readDoubleBE(),
  (writer, value) => writer.writeDoubleBE(value),
);

/** A 64-bit float, in the order of the enclosing `byteOrder`. */
export const f64: Format<number> = ordered(f64le, f64be);

/** An unsigned LEB128 varint, as in Protocol Buffers. */
export const varuint: Format<number> = number(
  'VarUInt',
  undefined,
  (reader) => reader.readVarUInt(),
  (writer, value) => writer.writeVarUInt(value),
);

/** `varuint` for all 64 bits. */
export const varuint64: Big = number(
  'VarUInt64',
  undefined,
  (reader) => reader.readVarUInt64(),
  (writer, value) => writer.writeVarUInt64(value),
);

/** A signed LEB128 varint, as in DWARF and WebAssembly. */
export const varint: Format<number> = number(
  'VarInt',
  undefined,
  (reader) => reader.readVarInt(),
  (writer, value) => writer.writeVarInt(value),
);

/** `varint` for all 64 bits. */
export const varint64: Big = number(
  'VarInt64',
  undefined,
  (reader) => reader.readVarInt64(),
  (writer, value) => writer.writeVarInt64(value),
);

/** A zigzag varint, as in Avro. */
export const zigzag: Format<number> = number(
  'ZigZag',
  undefined,
  (reader) => reader.readZigZag(),
  (writer, value) => writer.writeZigZag(value),
);

/** `zigzag` for all 64 bits. */
export const zigzag64: Big = number(
  'ZigZag64',
  undefined,
  (reader) => reader.readZigZag64(),
  (writer, value) => writer.writeZigZag64(value),
);
