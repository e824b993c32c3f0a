import fc from 'fast-check';
import { collect, failure, hex, readerOf, scratchFiles } from '../../test/support';
import {
  cp437,
  decodeString,
  modifiedUtf8,
  Reader,
  readMessages,
  readNumber,
  readTypedArray,
  readUntil,
  writeNumber,
  Writer,
  writeTypedArray,
} from '../index';
import { FileReader } from '../node';

const scratch = scratchFiles();

test('a byte order chosen at run time gives what the named methods do', () => {
  const writer = new Writer();
  writeNumber(writer, 'UInt24', 0x010203, 'LE');
  writeNumber(writer, 'Int64', -2n, 'BE');
  expect(hex(writer.toBytes())).toBe('030201fffffffffffffffe');
  const reader = new Reader(writer.toBytes());
  expect([readNumber(reader, 'UInt24', 'BE'), readNumber(reader, 'Int64', 'BE')]).toEqual([
    0x030201,
    -2n,
  ]);
  expect(() => readNumber(reader, 'UInt16', 'little' as any)).toThrow('order must be LE or BE');
  expect(() => readNumber(reader, 'Bits' as any, 'LE')).toThrow('type must be one of');
});

test.each([
  [Int8Array, 'Int8'],
  [Int16Array, 'Int16'],
  [Uint32Array, 'UInt32'],
  [Float64Array, 'Double'],
  [BigInt64Array, 'Int64'],
] as any[])('%p in bulk equals one number at a time, at any offset', (type, name) => {
  const bytes = Uint8Array.from({ length: 25 }, (_, i) => i * 7);
  for (const order of ['LE', 'BE'] as const) {
    const values: any = readTypedArray(new Reader(bytes).skip(1), type, 3, order);
    const single: any = new Reader(bytes).skip(1);
    expect([...values]).toEqual(
      [0, 1, 2].map(() => single[`read${name}${name === 'Int8' ? '' : order}`]()),
    );
    const writer = new Writer();
    writeTypedArray(writer, values.subarray(1), order);
    expect(writer.toBytes()).toEqual(bytes.subarray(1 + type.BYTES_PER_ELEMENT, single.offset));
  }
  expect(failure(() => readTypedArray(new Reader(bytes), type, 2 ** 40, 'LE')).code).toBe(
    'SHORT_READ',
  );
});

test('readUntil splits as String.split does, in memory, files and streams', async () => {
  const text = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength });
  await fc.assert(
    fc.asyncProperty(
      text(0, 30),
      text(1, 3),
      fc.integer({ min: 1, max: 9 }),
      async (content, delimiter, bufferBytes) => {
        const expected = content.split(delimiter);
        if (expected.at(-1) === '') expected.pop();
        const parse = (reader: Reader) =>
          decodeString(readUntil(reader, delimiter, { required: false }));
        const file = new FileReader(scratch(content), { bufferBytes });
        for (const reader of [new Reader(Buffer.from(content)), file]) {
          const parts = [];
          while (reader.available > 0) parts.push(parse(reader));
          expect(parts).toEqual(expected);
        }
        file.close();
        expect(
          await collect(
            readMessages(
              [...content].map((c) => Buffer.from(c)),
              parse,
            ),
          ),
        ).toEqual(expected);
      },
    ),
  );
});

test('a missing or invalid delimiter throws, and the cursor stays', () => {
  const reader = readerOf('0102');
  expect([failure(() => readUntil(reader, 3)).code, reader.offset]).toEqual(['SHORT_READ', 0]);
  for (const delimiter of ['', '€', 256, [1.5], null] as any[]) {
    expect(failure(() => readUntil(reader, delimiter)).code).toBe('INVALID_ARGUMENT');
  }
});

test('CP437 reads and writes every byte, and refuses other characters', () => {
  const options = { charsets: [cp437], encoding: 'IBM437' };
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const text = new Reader(bytes, options).readString(256);
  expect([0x81, 0x9e, 0xe1, 0xff].map((byte) => text[byte]).join('')).toBe('ü₧ß\xa0');
  expect(new Writer(options).writeString(text).toBytes()).toEqual(bytes);
  expect(failure(() => new Writer(options).writeString('€')).code).toBe('UNENCODABLE');
});

test("modified UTF-8 has Java's forms of NUL and of surrogates, and no others", () => {
  const options = { charsets: [modifiedUtf8], encoding: 'mutf-8' };
  const digits = '61c080c3a9e282aceda0bdedb88000';
  expect(hex(new Writer(options).writeCString('a\0é€😀').toBytes())).toBe(digits);
  expect(readerOf(digits, options).readCString()).toBe('a\0é€😀');
  for (const invalid of ['00', 'f09f9880', 'c181', 'e282', '80']) {
    expect(failure(() => readerOf(invalid, options).readString(invalid.length / 2)).code).toBe(
      'UNDECODABLE',
    );
  }
});

test('bom: false keeps a leading U+FEFF in every form of string', () => {
  const keep = { bom: false };
  expect(readerOf('efbbbf61').readString(4, keep)).toBe('\ufeffa');
  expect(readerOf('efbbbf6100').readCString(keep)).toBe('\ufeffa');
  expect(readerOf('04efbbbf61').readPrefixedString('UInt8', keep)).toBe('\ufeffa');
  expect(readerOf('04efbbbf61').readPrefixedString('UInt8')).toBe('a');
});
