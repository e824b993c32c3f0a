import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { list, PACKAGE, read, scratch } from '../../test/support';
import { Commons } from '../index';

test('a partial download of version 1 is continued', async () => {
  const [at, commons] = [scratch(), new Commons()];
  fs.cpSync(`${PACKAGE}/samples/v1/partial-download`, at(), { recursive: true });
  const server = commons
    .mock('http')
    .responds({ status: 206, headers: { 'content-range': 'bytes 4-9/10' }, body: '456789' });
  await commons
    .factory('http')
    .setUrl('https://example.org/digits.txt')
    .setChecksum('sha256', createHash('sha256').update('0123456789').digest('hex'))
    .setKeepPartial(true)
    .setDownloadFile(at('digits.txt'))
    .execute();
  expect(server.received).toMatchObject([{ headers: { range: 'bytes=4-', 'if-range': '"v1"' } }]);
  expect([list(at()), read(at('digits.txt'))]).toEqual([['digits.txt'], '0123456789']);
});
