import { failure, hex } from '../../../test/support';
import type { Reader, Writer } from '../../index';
import * as s from '../../struct';

const { array, bytes, struct, u8 } = s;
const of = (...values: number[]) => Uint8Array.from(values);
const inWords = (codec) =>
  s.transform(codec, { decode: (n) => Number(n) * 4, encode: (n: number) => Math.ceil(n / 4) });
const ownWords = {
  read: (reader: Reader) => reader.align(2).readUInt8() * 4,
  write: (writer: Writer, n: number) => writer.align(2).writeUInt8(n >> 2),
};

describe.each<[string, any]>([
  ['a byte', inWords(u8)],
  ['a varint', inWords(s.varuint)],
  ['64 bits', s.byteOrder('BE', inWords(s.u64))],
  ['a hand-written codec', ownWords],
])('a length in words, stored as %s', (_, length) => {
  test.each<[string, any]>([
    ['before the data', struct({ a: u8, data: bytes({ length }) })],
    ['around the data', struct({ a: u8, data: s.sized(bytes(), { length }) })],
    ['in a field', struct({ a: u8, length, data: bytes({ length: 'length' }) })],
  ])('%s must be exact', (_, format) => {
    const data = of(1, 2, 3, 4);
    expect(hex(format.decode(format.encode({ a: 1, data })).data)).toBe(hex(data));
    expect(() => format.encode({ a: 1, data: of(1, 2, 3, 4, 5) })).toThrow(
      /5 has to be stored here, but would be read as [48]/,
    );
  });
});

test('a length in words may be a bit field', () => {
  const Header = struct({ a: s.bits(4), size: inWords(s.bits(4)), b: bytes({ length: 'size' }) });
  expect([...s.bitOrder('lsb', Header).encode({ a: 6, b: of(1, 2, 3, 4) })]).toEqual([
    0x16, 1, 2, 3, 4,
  ]);
  expect(Header.encode({ a: 6, b: of(1, 2, 3, 4) })[0]).toBe(0x61);
});

test('an offset or a float that would be rounded is refused', () => {
  const pointer = (align: number) => s.pointer(u8, { offset: inWords(u8), align });
  expect([...pointer(4).encode(7)]).toEqual([1, 0, 0, 0, 7]);
  expect(() => pointer(1).encode(7)).toThrow('would be read as 4');
  expect(() => bytes({ length: s.f16be }).encode(new Uint8Array(2049))).toThrow('read as 2048');
});

describe('a field that is derived inside an earlier value', () => {
  const Block = struct({ size: u8, data: bytes({ length: 'size' }) });

  test('is what until() sees', () => {
    const Blocks = array(Block, { until: (block) => block.size === 0 });
    expect([...Blocks.encode([{ data: of(7) }, { data: of() }])]).toEqual([1, 7, 0]);
    const stale = [
      { size: 1, data: of() },
      { size: 0, data: of(7) },
    ];
    expect(() => Blocks.encode(stale)).toThrow('holds for item 0 of 2');
  });

  test.each<[string, any, any, (block: object) => unknown]>([
    ['a struct', Block, 'head.size', (block) => block],
    ['an array', array(Block, { length: 1 }), (f) => f.head[0].size, (block) => [block]],
    ['a union', s.union(u8, { 1: Block }), 'head.value.size', (value) => ({ tag: 1, value })],
  ])('is what a later length sees, through %s', (_, head, length, wrap) => {
    const format: any = struct({ head, mask: bytes({ length }) });
    const stale = wrap({ size: 1, data: of(7, 8) });
    expect(() => format.encode({ head: stale, mask: of(1) })).toThrow('gives 2');
    expect([...format.decode(format.encode({ head: stale, mask: of(1, 2) })).mask]).toEqual([1, 2]);
  });
});

test('an optional value that would be read as absent is refused', () => {
  const format = struct({ a: u8, note: s.optional(s.string()) });
  expect(failure(() => format.encode({ a: 1, note: '' }))).toMatchObject({
    code: 'INVALID_DATA',
    path: 'note',
  });
});

test('a last value that is the start of the null marker is refused', () => {
  expect(() => s.nullable(s.cstring(), [0, 0]).encode('')).toThrow('would be read as null');
});
