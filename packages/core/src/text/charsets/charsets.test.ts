import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText } from '../decode';
import { encodeText } from '../encode';
import { findCharset } from './find-charset';
import { iconvCharsets } from './iconv';

const fromHex = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const charsets = iconvCharsets(() => iconv);

describe('built-in charsets', () => {
  test.each([
    ['euc-kr', 'c7d1b1db', '한글'],
    ['big5', 'a451a4cab35c', '十卅許'],
    ['big5', 'f9fe', '\uffed'],
    ['shift_jis', '1a1c7f93fafa5c', '\x1a\x1c\x7f日纊'],
    ['ibm866', '1a1c7fa4a0', '\x1a\x1c\x7fда'],
    ['koi8-u', 'aebe', 'ўЎ'],
    ['windows-1252', 'ff80', 'ÿ€'],
    ['windows-1255', 'ca', '\u05ba'],
    ['gbk', '80a8bffe9f', '€ǹ䶮'],
    ['gb18030', 'a2e381308130 8431a437 9439fc36', '€\x80\ufffd😀'],
  ])('%s reads and writes %s', (encoding, bytes, text) => {
    expect(decodeText(fromHex(bytes), { encoding }).text).toBe(text);
    expect(hex(encodeText(text, { encoding }))).toBe(hex(fromHex(bytes)));
  });

  test.each([
    ['euc-kr', 'c9a1'],
    ['euc-kr', '80'],
    ['big5', '8140'],
    ['euc-jp', '85'],
    ['euc-jp', '8ff3a1'],
    ['gbk', 'ff'],
    ['iso-2022-jp', '1b2848 41'],
    ['windows-874', 'db'],
    ['windows-1253', 'aa'],
  ])('%s refuses %s, at its line', (encoding, bytes) => {
    expect(() => decodeText(fromHex(`610a620a ${bytes} 0a63`), { encoding })).toThrow(
      expect.objectContaining({ code: 'UNDECODABLE', line: 3 }),
    );
  });

  test('without fatal, the characters after an error are still right', () => {
    expect(findCharset('euc-kr').decode(fromHex('c9a1 b0a1 b022'), false)).toBe('\ufffd가\ufffd"');
  });

  test('text is never changed: it is refused, or reads back as it was', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'a\\~¥‾−€é\x1a\x1b\x80\ufffd\ue000Ê\u0304日十똠한嘅я😀', '\ud800'),
      fc.integer({ min: 0, max: 0xfdff }).map((code) => String.fromCharCode(code)),
    );
    const encodings = fc.constantFrom(
      ...'utf-8 utf-16be utf-32 ascii cp1252 ibm866 euc-kr big5 sjis euc-jp gbk gb18030 iso-2022-jp'.split(
        ' ',
      ),
    );
    const lists = fc.constantFrom([], charsets);
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 3 }), encodings, lists, (rest, encoding, list) => {
        const options = { encoding, charsets: list, newlines: 'keep' } as const;
        let bytes;
        try {
          bytes = encodeText(`<${rest}`, options);
        } catch (error) {
          return void expect(error.code).toBe('UNENCODABLE');
        }
        expect(decodeText(bytes, options).text).toBe(`<${rest}`);
      }),
      { numRuns: 1000 },
    );
  });

  test.each(['utf-8', 'utf-16le', 'utf-32be'])('%s refuses a lone surrogate', (encoding) => {
    expect(() => encodeText('a\n\ud83d', { encoding })).toThrow('line 2: half of a surrogate pair');
    const replaced = encodeText('a\ud83d', { encoding, replace: () => '?' });
    expect(decodeText(replaced, { encoding }).text).toBe('a?');
  });
});

describe('iconvCharsets', () => {
  const extended = [
    ['cp949', '8c63b9e6', '똠방'],
    ['big5-hkscs', '9def88628745', '嘅Ê\u0304\u{27267}'],
  ];

  test.each(extended)('reads and writes all of %s', (encoding, bytes, text) => {
    expect(decodeText(fromHex(bytes), { encoding, charsets }).text).toBe(text);
    expect(hex(encodeText(text, { encoding, charsets }))).toBe(bytes);
    const replace = () => '?';
    expect(hex(encodeText(`${text}😀`, { encoding, charsets, replace }))).toBe(`${bytes}3f`);
  });

  test.each(extended)('without it, %s is right or says what to do', (encoding, bytes, text) => {
    let outcome;
    try {
      outcome = decodeText(fromHex(bytes), { encoding }).text;
    } catch (error) {
      outcome = error.message;
    }
    expect(outcome).toMatch(new RegExp(`^${text}$|pass charsets: iconvCharsets`));
  });

  test('loads the library only for text that needs it', () => {
    const broken = iconvCharsets(() => {
      throw new Error('not installed');
    });
    const options = { encoding: 'euc-kr', charsets: broken };
    expect(decodeText(encodeText('한글', options), options).text).toBe('한글');
    expect(() => encodeText('😀', options)).toThrow(
      'iconv-lite, which did not load: not installed',
    );
  });
});

test('a charset is plugged in by its name or a label, for that call alone', () => {
  const sevenBit = {
    name: 'din-66003',
    labels: ['ISO646-DE'],
    decode: (bytes) =>
      bytes.some((byte) => byte > 0x7f) ? null : String.fromCharCode(...bytes).replace('|', 'ö'),
  };
  const file = Buffer.from('<?xml version="1.0" encoding="iso646-de"?>K|ln');
  const options = { charsets: [sevenBit] };
  expect(decodeText(file, options)).toMatchObject({
    text: expect.stringMatching(/Köln$/),
    encoding: 'din-66003',
  });
  expect(() => decodeText(Buffer.concat([file, fromHex('0aff')]), options)).toThrow('line 2');
  expect(() => encodeText('a', { ...options, encoding: 'din-66003' })).toThrow('not written');
  expect(() => decodeText(file)).toThrow('add it with the charsets option');
});

test.each([
  ['shared', () => new SharedArrayBuffer(2)],
  ['resizable', () => Reflect.construct(ArrayBuffer, [2, { maxByteLength: 4 }])],
])('%s memory, which browsers refuse, reaches TextDecoder as a copy', (_, allocate) => {
  const bytes = new Uint8Array(allocate());
  bytes.set([0xc3, 0xa9]);
  const { decode } = TextDecoder.prototype;
  const buffers: unknown[] = [];
  TextDecoder.prototype.decode = function (input: Uint8Array) {
    buffers.push(input.buffer);
    return decode.call(this, input);
  };
  try {
    expect(decodeText(bytes).text).toBe('é');
    expect(buffers.length).toBeGreaterThan(0);
    expect(buffers.includes(bytes.buffer)).toBe(false);
  } finally {
    TextDecoder.prototype.decode = decode;
  }
});
