import { toBytes, toText } from './text';

test.each([
  ['cp949', '8c63b9e6', '똠방'],
  ['big5-hkscs', '9defa451', '嘅十'],
])('all of %s is read and written', (encoding, bytes, text) => {
  expect(toText(Buffer.from(bytes, 'hex'), encoding, 'keep')).toBe(text);
  expect(Buffer.from(toBytes(text, encoding)).toString('hex')).toBe(bytes);
});

test('a lone surrogate is refused, not written as U+FFFD', () => {
  expect(() => toBytes('\ud83d', undefined)).toThrow('half of a surrogate pair');
});
