import fc from 'fast-check';
import type { Reader, Writer } from '../src/index';

/** A value of any type, with the calls that write it and read it back. */
export interface Value {
  value: unknown;
  write(writer: Writer): unknown;
  read(reader: Reader): unknown;
}

function kind<T>(
  values: fc.Arbitrary<T>,
  write: (writer: Writer, value: T) => unknown,
  read: (reader: Reader, value: T) => unknown,
): fc.Arbitrary<Value> {
  return values.map((value) => ({
    value,
    write: (writer) => write(writer, value),
    read: (reader) => read(reader, value),
  }));
}

export const text = fc
  .oneof(fc.string({ maxLength: 30, size: 'max' }), fc.string({ unit: 'binary' }))
  .map((value) => value.replace(/[\0\ufeff\ufffe]/g, ''));

const bytes = fc.uint8Array({ maxLength: 200, size: 'max' }).map((array) => [...array]);

export const anyValue = fc.oneof(
  kind(
    fc.nat(255),
    (w, n) => w.writeUInt8(n),
    (r) => r.readUInt8(),
  ),
  kind(
    fc.nat(2 ** 24 - 1),
    (w, n) => w.writeUInt24BE(n),
    (r) => r.readUInt24BE(),
  ),
  kind(
    fc.double(),
    (w, n) => w.writeDoubleLE(n),
    (r) => r.readDoubleLE(),
  ),
  kind(
    fc.maxSafeInteger(),
    (w, n) => w.writeZigZag(n),
    (r) => r.readZigZag(),
  ),
  kind(
    fc.uuid(),
    (w, id) => w.writeGuid(id),
    (r) => r.readGuid(),
  ),
  kind(
    text,
    (w, s) => w.writeString(s),
    (r, s) => r.readString(Buffer.byteLength(s)),
  ),
  kind(
    text,
    (w, s) => w.writeCString(s),
    (r) => r.readCString(),
  ),
  kind(
    text,
    (w, s) => w.writeCString(s, { encoding: 'utf-16' }),
    (r) => r.readCString({ encoding: 'utf-16' }),
  ),
  kind(
    text,
    (w, s) => w.writePrefixedString(s, 'UInt16LE'),
    (r) => r.readPrefixedString('UInt16LE'),
  ),
  kind(
    bytes,
    (w, b) => w.writeUInt8(b.length).writeBytes(Uint8Array.from(b)),
    (r) => [...r.readBytes(r.readUInt8())],
  ),
  kind(
    bytes,
    (w, b) => w.writePrefixed('VarUInt', () => b.forEach((byte) => w.writeUInt8(byte))),
    (r) => {
      const body = r.readPrefixed('VarUInt');
      return Array.from({ length: body.size }, () => body.readUInt8());
    },
  ),
  kind(
    fc.array(fc.nat(2 ** 13 - 1)),
    (w, fields) => fields.reduce((same, field) => same.writeBits(field, 13), w).align(),
    (r, fields) => {
      const read = fields.map(() => r.readBits(13));
      r.align();
      return read;
    },
  ),
);
