import { parseRetryAfter } from './retry-after';

test.each([
  ['120', 120_000],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
  ['Sun Nov  6 08:49:37 1994', 37_000],
  ['Sat, 05 Nov 1994 08:49:37 GMT', 0],
  ['-1', null],
  ['soon 5', null],
  [null, null],
])('Retry-After: %s', (header, wait) => {
  expect(parseRetryAfter(header, Date.UTC(1994, 10, 6, 8, 49))).toBe(wait);
});
