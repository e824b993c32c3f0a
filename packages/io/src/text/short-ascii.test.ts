import fc from 'fast-check';
import { failure, hex, readerOf } from '../../test/support';
import { Reader, Writer } from '../index';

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
