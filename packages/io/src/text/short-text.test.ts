import fc from 'fast-check';
import { failure, hex, readerOf } from '../../test/support';
import { Reader, Writer } from '../index';
import { decodeShort } from './decode-short';

const text = fc.string({ unit: fc.constantFrom('a', 'Z', ' ', '\0', '\x7f'), maxLength: 10 });

test('a short field holds what Buffer would put there, and spares its neighbours', () => {
  fc.assert(
    fc.property(text, fc.nat(10), (value, length) => {
      const writer = new Writer().writeBytes(Buffer.alloc(12, 0xff)).seek(1);
      writer.writeString(value, { encoding: 'ascii', length });
      const expected = Buffer.alloc(12, 0xff).fill(0, 1, 1 + length);
      expected.write(value, 1, length, 'latin1');
      expect([hex(writer.toBytes()), writer.offset]).toEqual([hex(expected), 1 + length]);

      const reader = new Reader(expected).skip(1);
      const trimmed = value.slice(0, length).replace(/\0+$/, '');
      expect(reader.readString(length, { encoding: 'ascii', trim: true })).toBe(trimmed);
      expect(reader.offset).toBe(1 + length);
    }),
  );
});

test.each([
  [null],
  [8],
  [[]],
  [{ length: '8' }],
  [{ length: 2.5 }],
  [{ length: null }],
  [{ lenght: 8 }],
])('the options %j are refused for a short string too', (options: any) => {
  expect(failure(() => new Writer().writeString('a', options)).code).toMatch(/^INVALID_/);
  expect(failure(() => readerOf('61').readString(1, options)).code).toMatch(/^INVALID_/);
});

test('short UTF-8 is accepted and refused exactly as TextDecoder does', () => {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const edges = [
    0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
    0xf8,
  ];
  const orNull = (decode: () => string) => {
    try {
      return decode();
    } catch {
      return null;
    }
  };
  const disagreements: string[] = [];
  const check = (list: number[]) => {
    // A continuation byte follows, which the decoder must not reach for.
    const bytes = Uint8Array.from([...list, 0x80]);
    const expected = orNull(() => decoder.decode(bytes.subarray(0, -1)));
    if (decodeShort(bytes, 0, list.length, true) !== expected) disagreements.push(hex(bytes));
    if (list.length < (list[0]! >= 0xf0 ? 4 : 3)) for (const byte of edges) check([...list, byte]);
  };
  for (const byte of edges) check([byte]);
  expect(disagreements).toEqual([]);
});

test('strings around the short limits agree with Buffer', () => {
  const unit = fc.constantFrom(
    'a',
    '\x7f',
    '\x80',
    '\u07ff',
    '\u0800',
    '\uffff',
    '😀',
    '\u{10ffff}',
  );
  const types = fc.constantFrom('UInt8', 'VarUInt', 'UInt32BE', 'Int16LE' as const);
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 50, size: 'max' }), types, (value, type: any) => {
      const bytes = new Writer().writePrefixedString(value, type).toBytes();
      const body = new Reader(bytes).readPrefixed(type);
      expect(hex(body.readBytes(body.size))).toBe(hex(Buffer.from(value)));
      expect(new Reader(bytes).readPrefixedString(type)).toBe(value);
    }),
  );
});

test.each(['ab\ud800', 'ab\udc00\udc00', 'ab\ud800c'])(
  '%j is refused, and leaves no trace',
  (value) => {
    const writer = new Writer();
    expect(failure(() => writer.writePrefixedString(value, 'UInt8')).code).toBe('UNENCODABLE');
    expect(hex(writer.skip(4).toBytes())).toBe('00000000');
  },
);
