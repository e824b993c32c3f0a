import { failure, fromHex, hex } from '../../test/support';
import { decodeString, Reader, Writer } from '../index';

const shifted = (name, by) => ({
  name,
  decode: (bytes) => String.fromCharCode(...Array.from(bytes, (byte: number) => byte - by)),
  encode: (text) => Uint8Array.from(text, (character: string) => character.charCodeAt(0) + by),
});

test('the charsets option adds an encoding to one reader or writer', () => {
  const options = { encoding: 'shifted' };
  for (const [by, bytes] of [
    [1, '6263'],
    [2, '6364'],
  ] as const) {
    const charsets = [shifted('shifted', by)];
    const writer = new Writer({ charsets }).writeString('abc', { ...options, length: 2 });
    expect(hex(writer.toBytes())).toBe(bytes);
    expect(new Reader(fromHex(bytes), { charsets, ...options }).readString(2)).toBe('ab');
  }
  expect(failure(() => decodeString(fromHex('62'), options)).code).toBe('UNSUPPORTED_ENCODING');
  expect(failure(() => new Writer({ charsets: ['cp437'] as any })).code).toBe('INVALID_OPTION');
});

test('it replaces a built-in encoding, in short strings too', () => {
  const charsets = [shifted('us-ascii', 1)];
  expect(new Reader(fromHex('62'), { charsets }).readString(1, { encoding: 'ascii' })).toBe('a');
});

test("what Node's decoders get wrong is read rightly or refused", () => {
  expect(decodeString(fromHex('1a93fa'), { encoding: 'shift_jis' })).toBe('\x1a日');
  expect(failure(() => decodeString(fromHex('c9a1'), { encoding: 'euc-kr' }))).toMatchObject({
    code: 'UNDECODABLE',
    message: expect.stringContaining('iconvCharsets'),
  });
});
