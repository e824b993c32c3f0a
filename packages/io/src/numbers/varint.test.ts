import fc from 'fast-check';
import { failure, fromHex, hex, readerOf } from '../../test/support';
import * as io from '../index';

const library = io as Record<string, any>;

// The algorithm as the DWARF standard gives it.
function leb128(value: bigint, signed: boolean): string {
  const bytes = [];
  for (;;) {
    const group = Number(value & 0x7fn);
    value >>= 7n;
    if (value === (signed && group & 0x40 ? -1n : 0n)) return hex(Uint8Array.of(...bytes, group));
    bytes.push(group | 0x80);
  }
}

const KINDS = [
  { type: 'VarUInt', signed: false, model: (n: bigint) => leb128(n, false) },
  { type: 'VarInt', signed: true, model: (n: bigint) => leb128(n, true) },
  {
    type: 'ZigZag',
    signed: true,
    model: (n: bigint) => leb128(n < 0 ? -2n * n - 1n : 2n * n, false),
  },
];

test.each(KINDS)(
  '$type agrees with the plain algorithm at every width',
  ({ type, signed, model }) => {
    const nearPowers = fc
      .tuple(fc.nat(64), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
      .map(([power, near, sign]) => sign * 2n ** BigInt(power) + near);
    const anyWidth = fc.tuple(fc.bigInt(), fc.nat(64)).map(([n, bits]) => BigInt.asIntN(bits, n));
    fc.assert(
      fc.property(fc.oneof(nearPowers, anyWidth), (any) => {
        const value = signed ? BigInt.asIntN(64, any) : BigInt.asUintN(64, any);
        const bytes = fromHex(model(value));
        expect(hex(library[`encode${type}64`](value))).toBe(hex(bytes));
        expect(library[`decode${type}64`](bytes)).toBe(value);
        if (Number.isSafeInteger(Number(value))) {
          expect(hex(library[`encode${type}`](Number(value)))).toBe(hex(bytes));
          expect(library[`decode${type}`](bytes)).toBe(Number(value));
        } else {
          expect(failure(() => library[`decode${type}`](bytes)).code).toBe('OUT_OF_RANGE');
          expect(failure(() => library[`encode${type}`](Number(value))).code).toBe('OUT_OF_RANGE');
        }
      }),
      { numRuns: 1000 },
    );
  },
);

test('known encodings', () => {
  const reader = readerOf('e58e26 c0bb78 03 8180808080808000');
  expect([reader.readVarUInt(), reader.readVarInt(), reader.readZigZag()]).toEqual([
    624485, -123456, -2,
  ]);
  // Linkers pad a varint so that it can be patched.
  expect(reader.readVarUInt()).toBe(1);
});

test.each([
  ['cut short', '8080', 'SHORT_READ'],
  ['endless', '80'.repeat(11), 'OUT_OF_RANGE'],
  ['beyond 64 bits', `${'ff'.repeat(9)}02`, 'OUT_OF_RANGE'],
])('a varint that is %s throws and does not move', (_, digits, code) => {
  const reader = readerOf(digits);
  expect(failure(() => reader.readVarUInt())).toMatchObject({ code, offset: 0 });
  expect(failure(() => reader.readVarUInt64())).toMatchObject({ code, offset: 0 });
  expect(reader.offset).toBe(0);
});

test('values out of range are refused', () => {
  expect(failure(() => io.encodeVarUInt(-1)).code).toBe('OUT_OF_RANGE');
  expect(failure(() => io.encodeVarUInt64(2n ** 64n)).code).toBe('OUT_OF_RANGE');
  expect(failure(() => io.encodeZigZag64(2n ** 63n)).code).toBe('OUT_OF_RANGE');
});
