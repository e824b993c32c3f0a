import { createReadStream, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Reader, Writer } from '@zf/io';
import { FileReader, StreamReader } from '@zf/io/node';
import {
  PNG_SIGNATURE,
  readChunks,
  readPng,
  writeChunk,
} from '../../../../packages/io/examples/png';
import { corpusPath } from '../support/corpus';
import { report } from '../support/report';

const manual = corpusPath('manual-zf');
const files = readdirSync(manual, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.png$/i.test(name))
  .map((name) => path.join(manual, name));

test('every chunk of every PNG in the manual has the right CRC, and is written back the same', () => {
  let chunks = 0;
  for (const file of files) {
    const bytes = readFileSync(file);
    const copy = new Writer().writeHex(PNG_SIGNATURE);
    for (const { type, data } of readChunks(new Reader(bytes))) {
      writeChunk(copy, type, data.readBytes(data.size));
      chunks++;
    }
    expect([file, bytes.equals(copy.toBytes())]).toEqual([file, true]);
  }
  expect(files.length).toBeGreaterThan(40);
  report(`${files.length} PNG files, ${chunks} chunks: every CRC matches`);
});

test('a file and a stream give what memory does', async () => {
  for (const file of files) {
    const bytes = readFileSync(file);
    const expected = readPng(new Reader(bytes));
    expect([expected.width, expected.height]).toEqual([
      bytes.readUInt32BE(16),
      bytes.readUInt32BE(20),
    ]);
    const reader = new FileReader(file, { bufferBytes: 1000 });
    expect(readPng(reader)).toEqual(expected);
    reader.close();
    const stream = new StreamReader(createReadStream(file, { highWaterMark: 1499 }));
    expect(await stream.read(readPng)).toEqual(expected);
    stream.close();
  }
});
