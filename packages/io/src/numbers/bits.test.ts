import fc from 'fast-check';
import { failure, hex, readerOf } from '../../test/support';
import { Reader, Writer, type BitOrder } from '../index';

const field = fc
  .tuple(fc.nat(64), fc.bigInt(), fc.constantFrom('Bits', 'SignedBits', 'BigBits'))
  .map(([count, any, method]) => {
    const type = count > 53 ? 'BigBits' : method;
    const unsigned = BigInt.asUintN(count, any);
    const value = {
      Bits: Number(unsigned),
      SignedBits: Number(BigInt.asIntN(count, any)),
      BigBits: unsigned,
    }[type];
    return {
      count,
      type,
      value,
      digits: count === 0 ? '' : unsigned.toString(2).padStart(count, '0'),
    };
  });

function pack(fields: { digits: string }[], order: BitOrder, background: string): string {
  const inOrder = (digits: string) => (order === 'msb' ? digits : [...digits].reverse().join(''));
  const octets =
    fields
      .map(({ digits }) => inOrder(digits))
      .join('')
      .match(/.{1,8}/g) ?? [];
  return hex(Uint8Array.from(octets, (octet) => parseInt(inOrder(octet.padEnd(8, background)), 2)));
}

describe.each(['msb', 'lsb'] as const)('%s first', (bitOrder) => {
  test('fields of any width agree with a string of bits', () => {
    fc.assert(
      fc.property(fc.array(field), fc.nat(40), (fields, capacity) => {
        const writer: any = new Writer({ bitOrder, capacity });
        for (const { type, value, count } of fields) writer[`write${type}`](value, count);
        expect(hex(writer.toBytes())).toBe(pack(fields, bitOrder, '0'));
        const reader: any = new Reader(writer.toBytes(), { bitOrder });
        for (const { type, value, count } of fields)
          expect(reader[`read${type}`](count)).toBe(value);
        expect(reader.bitOffset).toBe(writer.bitOffset);
      }),
      { numRuns: 300 },
    );
  });

  test('overwriting leaves the neighbouring bits alone', () => {
    fc.assert(
      fc.property(fc.nat(20), field, (start, target) => {
        const expected = pack([{ digits: '1'.repeat(start) }, target], bitOrder, '1').padEnd(
          32,
          'f',
        );
        const writer: any = new Writer({ bitOrder }).writeHex('ff'.repeat(16)).seekBits(start);
        expect(hex(writer[`write${target.type}`](target.value, target.count).toBytes())).toBe(
          expected,
        );
      }),
    );
  });

  test('the byte order is not affected', () => {
    const reader = readerOf('0102 0102', { bitOrder });
    expect([reader.readUInt16LE(), reader.readUInt16BE()]).toEqual([0x0201, 0x0102]);
  });
});

test('seeks, skips and aligns', () => {
  const reader = readerOf('a5 0f 00 00 42');
  expect(reader.seekBits(4).readBits(8)).toBe(0x50);
  expect([reader.offset, reader.bitOffset, reader.available]).toEqual([1, 12, 3]);
  expect(reader.skipBits(-11).readBits(2)).toBe(0b01);
  expect(reader.align().align().readUInt8()).toBe(0x0f);
  expect(reader.align(4).readUInt8()).toBe(0x42);
  expect(reader.seekBits(-2).readBits(1)).toBe(1);
  expect(failure(() => reader.skipBits(2)).code).toBe('SHORT_READ');
  expect(failure(() => reader.seekBits(-41)).code).toBe('OUT_OF_RANGE');
});

test('the bit order can change between bytes only', () => {
  const reader = readerOf('8080');
  expect(reader.readBits(1)).toBe(1);
  expect(failure(() => (reader.bitOrder = 'lsb')).code).toBe('UNALIGNED');
  reader.align().bitOrder = 'lsb';
  expect(reader.subReader(1).readBits(1)).toBe(0);
});

test('bytes cannot be read or written from inside a byte', () => {
  const reader = readerOf('ff'.repeat(8)).skipBits(3);
  const writer = new Writer().writeBits(1, 3);
  for (const act of [
    () => reader.readUInt8(),
    () => reader.readString(1),
    () => reader.readCString(),
    () => reader.readVarUInt(),
    () => reader.subReader(1),
    () => writer.writeUInt8(1),
    () => writer.writeString('a'),
    () => writer.reserve('UInt8'),
  ]) {
    expect(failure(act).code).toBe('UNALIGNED');
  }
  expect([reader.bitOffset, writer.bitOffset]).toEqual([3, 3]);
});

test('bad fields throw and do not move', () => {
  const reader = readerOf('ffffffffff').skipBits(3);
  expect(failure(() => reader.readBigBits(38))).toMatchObject({
    code: 'SHORT_READ',
    wanted: 6,
    available: 5,
  });
  for (const count of [-1, 1.5, 54, NaN, '3' as any]) {
    expect(failure(() => reader.readBits(count)).code).toBe('INVALID_ARGUMENT');
  }
  const writer = new Writer();
  for (const act of [
    () => writer.writeBits(8, 3),
    () => writer.writeBits(-1, 3),
    () => writer.writeBits(0.5, 3),
    () => writer.writeSignedBits(4, 3),
    () => writer.writeSignedBits(-5, 3),
    () => writer.writeBigBits(2n ** 64n, 64),
  ]) {
    expect(failure(act).code).toBe('OUT_OF_RANGE');
  }
  expect([reader.bitOffset, writer.size]).toEqual([3, 0]);
});
