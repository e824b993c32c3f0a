import { Site } from '../../test/site';
import { digest, digestOfFile } from './digest';

test.each([0, 5, 2 ** 20, 2 ** 20 + 1])('a file of %d bytes is hashed whole', (size) => {
  const content = Buffer.alloc(size, 'lamp');
  expect(digestOfFile(new Site({ file: content }).path('file'))).toBe(digest(content));
});
