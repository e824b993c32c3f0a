import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { RandomAccessReader } from '@zf/io';
import { FileReader, StreamReader } from '@zf/io/node';
import { Chunk, Png, Signature } from '../../../../packages/io/examples/png';
import { corpusPath } from '../support/corpus';
import { report } from '../support/report';

const manual = corpusPath('manual-zf');
const files = readdirSync(manual, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.png$/i.test(name))
  .map((name) => path.join(manual, name));

test('every PNG in the manual is encoded again byte for byte, from its content alone', () => {
  let count = 0;
  for (const file of files) {
    const bytes = readFileSync(file);
    const { chunks, trailer } = Png.decode(bytes);
    const copy = Png.encode({ chunks: chunks.map(({ body }) => ({ body })), trailer });
    expect([file, bytes.equals(copy)]).toEqual([file, true]);
    expect(chunks[0].body.value).toMatchObject({
      width: bytes.readUInt32BE(16),
      height: bytes.readUInt32BE(20),
    });
    count += chunks.length;
  }
  expect(files.length).toBeGreaterThan(40);
  report(`${files.length} PNG files, ${count} chunks: encoded again byte for byte`);
});

test('a file, a Blob and a stream give what memory does', async () => {
  // Comparing the bytes one by one would take far longer than reading them.
  const summary = (chunks) => chunks.map(({ length, body, crc }) => [length, body.tag, crc]);
  for (const file of files) {
    const bytes = readFileSync(file);
    const expected = summary(Png.decode(bytes).chunks);
    const reader = new FileReader(file, { bufferBytes: 1000 });
    expect(summary(Png.read(reader).chunks)).toEqual(expected);
    reader.close();
    const blob = await RandomAccessReader.open(new Blob([bytes]), { bufferBytes: 1000 });
    expect(summary((await blob.read(Png.read)).chunks)).toEqual(expected);
    const stream = new StreamReader(createReadStream(file, { highWaterMark: 1499 }));
    await stream.read(Signature.read);
    const chunks = [];
    while (chunks.length < expected.length) chunks.push(await stream.read(Chunk.read));
    expect(summary(chunks)).toEqual(expected);
    stream.close();
  }
});
