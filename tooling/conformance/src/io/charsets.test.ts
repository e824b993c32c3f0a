import { cp437 } from '@zf/io';
import iconv from 'iconv-lite';

test('every byte of CP437 is the character that iconv-lite gives', () => {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  expect(cp437.decode(bytes, true)).toBe(iconv.decode(bytes, 'cp437'));
});
