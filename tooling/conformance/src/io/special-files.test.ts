import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { RandomAccessReader } from '@zf/io';
import { FileReader } from '@zf/io/node';

test.each(['/proc/version', '/proc/self/cmdline', '/proc/filesystems', '/dev/null'])(
  '%s, which reports size 0, is read whole',
  (file) => {
    const expected = readFileSync(file);
    const reader = new FileReader(file, { bufferBytes: 16 });
    expect(reader.subReader(reader.available).readHex(expected.length)).toBe(
      expected.toString('hex'),
    );
    expect(reader.refresh().size).toBe(expected.length);
    reader.close();
  },
);

test('a device without an end can be read and skipped, and has no size', () => {
  const reader = new FileReader('/dev/zero');
  expect(reader.skip(1e6).readBytes(100_000)).toEqual(new Uint8Array(100_000));
  expect(() => reader.size).toThrow('the file has no end');
  reader.close();
});

test('random access refuses a file that reports no size', async () => {
  const handle = await open('/proc/version');
  await expect(RandomAccessReader.open(handle)).rejects.toThrow('it reports no size');
  await handle.close();
});
