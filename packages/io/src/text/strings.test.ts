import fc from 'fast-check';
import { failure, fromHex, hex, readerOf } from '../../test/support';
import { text } from '../../test/values';
import { decodeString, encodeString, Reader, StringReader, StringWriter, Writer } from '../index';

function utf32le(value: string): Buffer {
  const points = Array.from(value, (character) => character.codePointAt(0)!);
  const bytes = Buffer.alloc(points.length * 4);
  points.forEach((point, index) => bytes.writeUInt32LE(point, index * 4));
  return bytes;
}

const below = (max: number) =>
  fc.string({
    unit: fc.integer({ min: 1, max }).map((code) => String.fromCharCode(code)),
    maxLength: 40,
    size: 'max',
  });

describe.each([
  { encoding: 'utf-8', unit: 1, texts: text, model: (s: string) => Buffer.from(s) },
  { encoding: 'utf-16le', unit: 2, texts: text, model: (s: string) => Buffer.from(s, 'utf16le') },
  {
    encoding: 'utf-16be',
    unit: 2,
    texts: text,
    model: (s: string) => Buffer.from(s, 'utf16le').swap16(),
  },
  { encoding: 'utf-32le', unit: 4, texts: text, model: utf32le },
  { encoding: 'utf-32be', unit: 4, texts: text, model: (s: string) => utf32le(s).swap32() },
  {
    encoding: 'latin1',
    unit: 1,
    texts: below(0xff),
    model: (s: string) => Buffer.from(s, 'latin1'),
  },
  { encoding: 'ascii', unit: 1, texts: below(0x7f), model: (s: string) => Buffer.from(s, 'ascii') },
])('$encoding', ({ encoding, unit, texts, model }) => {
  test('every form agrees with Buffer', () => {
    fc.assert(
      fc.property(texts, (value) => {
        const body = model(value);
        const writer = new Writer({ encoding })
          .writeString(value)
          .writeCString(value)
          .writePrefixedString(value, 'UInt8');
        const expected = Buffer.concat([
          body,
          body,
          Buffer.alloc(unit),
          Buffer.of(body.length),
          body,
        ]);
        expect(hex(writer.toBytes())).toBe(hex(expected));
        const reader = new Reader(expected);
        expect(reader.readString(body.length, { encoding })).toBe(value);
        expect(reader.readCString({ encoding })).toBe(value);
        expect(reader.readPrefixedString('UInt8', { encoding })).toBe(value);
        expect(reader.available).toBe(0);
      }),
    );
  });

  test('a fixed field holds as many whole characters as fit', () => {
    fc.assert(
      fc.property(texts, fc.integer({ min: 1, max: 12 }), (value, units) => {
        const length = units * unit;
        const fitting = (room: number) => {
          const characters = [...value];
          while (model(characters.join('')).length > room) characters.pop();
          return characters.join('');
        };
        const options = { encoding, length };
        const writer = new Writer().writeString(value, options).writeCString(value, options);
        expect(writer.size).toBe(2 * length);
        const reader = new Reader(writer.toBytes());
        expect(reader.readString(length, { encoding, trim: true })).toBe(fitting(length));
        expect(reader.readCString(options)).toBe(fitting(length - unit));
      }),
    );
  });

  test('long text survives', () => {
    const value = 'a long text '.repeat(20_000);
    const bytes = encodeString(value, { encoding });
    expect(model(value).equals(bytes)).toBe(true);
    expect(decodeString(bytes, { encoding })).toBe(value);
  });
});

test('any bytes decode as Buffer decodes them, if they need not be valid', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      expect(decodeString(bytes, { fatal: false, bom: false })).toBe(Buffer.from(bytes).toString());
    }),
  );
});

test('windows-1252 differs from Latin-1, and every byte survives it', () => {
  expect(decodeString(fromHex('80 93 e9'), { encoding: 'cp1252' })).toBe('€“é');
  expect(decodeString(fromHex('80 93 e9'), { encoding: 'ISO-8859-1' })).toBe('\x80\x93é');
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const options = { encoding: 'windows-1252' };
  expect(hex(encodeString(decodeString(all, options), options))).toBe(hex(all));
});

test('single-byte text is the same where there is no Buffer', () => {
  const value = 'é€'.repeat(10_000);
  const options = { encoding: 'windows-1252' };
  const expected = [hex(encodeString(value, options)), value];
  const { Buffer } = globalThis;
  let bytes, decoded;
  try {
    (globalThis as any).Buffer = undefined;
    bytes = encodeString(value, options);
    decoded = decodeString(bytes, options);
  } finally {
    globalThis.Buffer = Buffer;
  }
  expect([hex(bytes), decoded]).toEqual(expected);
});

test('what TextDecoder knows is read and written', () => {
  expect(readerOf('93fa967b00').readCString({ encoding: 'shift_jis' })).toBe('日本');
  expect(decodeString(fromHex('1b2442467c4b5c1b2842'), { encoding: 'iso-2022-jp' })).toBe('日本');
  expect(hex(encodeString('да', { encoding: 'koi8-r' }))).toBe('c4c1');
  expect(hex(encodeString('a日本', { encoding: 'shift_jis', length: 4 }))).toBe('6193fa00');
  expect(failure(() => readerOf('61').readString(1, { encoding: 'utf-9' }))).toMatchObject({
    code: 'UNSUPPORTED_ENCODING',
    encoding: 'utf-9',
  });
});

describe('byte-order marks', () => {
  test.each([
    ['utf-8', 'utf-8'],
    ['utf-16le', 'utf-16'],
    ['utf-16be', 'utf-16'],
    ['utf-16be', 'utf-16le'],
    ['utf-32le', 'utf-32'],
    ['utf-32be', 'utf-32'],
  ])('that of %s is obeyed by %s and by auto', (encoding, family) => {
    const bytes = encodeString('é😀', { encoding, bom: true });
    expect(decodeString(bytes, { encoding: family })).toBe('é😀');
    expect(decodeString(bytes, { encoding: 'auto' })).toBe('é😀');
    expect(decodeString(bytes)).toBe('é😀');
    expect(decodeString(bytes, { encoding, bom: false })).toBe('\ufeffé😀');
  });

  test('utf-16 and utf-32 write one unless told not to', () => {
    expect(hex(encodeString('a', { encoding: 'utf-16' }))).toBe('fffe6100');
    expect(hex(encodeString('a', { encoding: 'utf-32', bom: false }))).toBe('61000000');
    expect(failure(() => encodeString('a', { encoding: 'ascii', bom: true })).option).toBe('bom');
  });

  test('the wrong kind is named in the error', () => {
    expect(() => decodeString(fromHex('fffe6100'), { encoding: 'utf-8' })).toThrow(
      'the mark of utf-16le',
    );
  });
});

test('a terminator is a whole code unit, on a unit boundary', () => {
  const reader = readerOf('ff 6100 0001 0000 62').skip(1);
  expect(reader.readCString({ encoding: 'utf-16le' })).toBe('aĀ');
  expect(failure(() => reader.readCString())).toMatchObject({
    code: 'SHORT_READ',
    offset: 7,
    wanted: 2,
    available: 1,
  });
  expect(reader.offset).toBe(7);
});

test('a fixed C string ignores what follows its NUL, and may fill the field', () => {
  const reader = readerOf('6100ffff 61626364');
  expect([reader.readCString({ length: 4 }), reader.readCString({ length: 4 })]).toEqual([
    'a',
    'abcd',
  ]);
});

test('padding and trimming', () => {
  expect(hex(encodeString('a', { encoding: 'utf-16be', length: 6, padding: ' ' }))).toBe(
    '006100200020',
  );
  expect(hex(new Writer().writeCString('a', { length: 4, padding: '.' }).toBytes())).toBe(
    '61002e2e',
  );
  expect(decodeString(fromHex('206100200020'), { trim: ' \0' })).toBe(' a');
  expect(decodeString(fromHex('6100'))).toBe('a\0');
  expect(decodeString(Buffer.from('a😁😀'), { trim: '😀' })).toBe('a😁');
});

test.each([
  ['utf-8', '61c3', 'a\ufffd'],
  ['ascii', '6180', 'a\ufffd'],
  ['utf-16le', '610000d8', 'a\ufffd'],
  ['utf-32be', '0000006100110000', 'a\ufffd'],
  ['utf-32le', '6100000061', 'a\ufffd'],
])('invalid %s throws and does not move, unless fatal is false', (encoding, digits, lossy) => {
  const reader = readerOf(digits);
  expect(failure(() => reader.readString(reader.size, { encoding }))).toMatchObject({
    code: 'UNDECODABLE',
    offset: 0,
  });
  expect(reader.readString(reader.size, { encoding, fatal: false })).toBe(lossy);
});

test.each<[string, (writer: Writer) => unknown]>([
  ['UNENCODABLE', (w) => w.writeString('abcé', { encoding: 'ascii' })],
  ['UNENCODABLE', (w) => w.writeString('abc\u0141', { encoding: 'ascii' })],
  ['UNENCODABLE', (w) => w.writeString('€', { encoding: 'latin1' })],
  ['UNENCODABLE', (w) => w.writeString('\x80', { encoding: 'windows-1252' })],
  ['UNENCODABLE', (w) => w.writePrefixedString('a\ud800', 'UInt8')],
  ['UNENCODABLE', (w) => w.writeString('\udc00', { encoding: 'utf-16' })],
  ['UNENCODABLE', (w) => w.writeCString('a\0b')],
  ['OUT_OF_RANGE', (w) => w.writePrefixedString('a'.repeat(256), 'UInt8')],
  ['OUT_OF_RANGE', (w) => w.writeString('abc', { length: 2, truncate: false })],
  ['LIMIT_EXCEEDED', (w) => w.writeString('a', { length: 2 ** 40 })],
  ['INVALID_OPTION', (w) => w.writeString('a', { length: -1 })],
  ['INVALID_OPTION', (w) => w.writeString('a', { length: 3, encoding: 'utf-16le' })],
  ['INVALID_OPTION', (w) => w.writeString('a', { length: 4, padding: 'é' })],
  ['INVALID_OPTION', (w) => w.writeString('a', { encoding: 'ascii', lenght: 4 } as any)],
  ['INVALID_OPTION', (w) => w.writeCString('', { length: 0 })],
  ['INVALID_ARGUMENT', (w) => w.writeString('a', 'ascii' as any)],
  ['INVALID_ARGUMENT', (w) => w.writeString(1 as any)],
  ['INVALID_ARGUMENT', (w) => w.writeHex('abc')],
  ['INVALID_ARGUMENT', (w) => w.writeHex('0g')],
  ['INVALID_ARGUMENT', (w) => w.writeGuid('{00112233-4455-6677-8899-aabbccddeeff')],
])('%s leaves the content as it was (%#)', (code, act) => {
  const writer = new Writer().writeHex('0102030405').seek(1);
  expect(failure(() => act(writer)).code).toBe(code);
  expect([hex(writer.toBytes()), writer.offset]).toEqual(['0102030405', 1]);
});

test('hex has either nibble first', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const swapped = hex(bytes).replace(/(.)(.)/g, '$2$1');
      const low = { firstNibble: 'low' } as const;
      expect(new Reader(bytes).readHex(bytes.length)).toBe(hex(bytes));
      expect(new Reader(bytes).readHex(bytes.length, low)).toBe(swapped);
      expect(hex(new Writer().writeHex(swapped.toUpperCase(), low).toBytes())).toBe(hex(bytes));
    }),
  );
});

test('a GUID is mixed-endian', () => {
  const stored = '33221100554477668899aabbccddeeff';
  expect(readerOf(stored).readGuid()).toBe('00112233-4455-6677-8899-aabbccddeeff');
  expect(hex(new Writer().writeGuid('{00112233-4455-6677-8899-AABBCCDDEEFF}').toBytes())).toBe(
    stored,
  );
});

test('StringReader and StringWriter hold one byte in each character', () => {
  const data = new StringWriter().writeUInt16BE(0xff80).writeString('é').toString();
  expect(data).toBe('\xff\x80\xc3\xa9');
  const reader = new StringReader(data);
  expect([reader.readUInt16BE(), reader.readString(2)]).toEqual([0xff80, 'é']);
  expect(() => new StringReader('a€')).toThrow('offset 1: a character above U+00FF');
});

test('a C string with a UTF-16 mark needs its encoding named', () => {
  const reader = readerOf('feff00610000');
  expect(() => reader.readCString()).toThrow('the mark of utf-16be, so name that encoding');
  expect(reader.readCString({ encoding: 'utf-16' })).toBe('a');
});
