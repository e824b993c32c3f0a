import { jest } from '@jest/globals';
import { PNG_SIGNATURE, readPng, writeChunk } from '../examples/png';
import { readSamples, readWav, writeWav } from '../examples/wav';
import { Reader, Writer } from './index';

async function outputOf(run: () => Promise<unknown>) {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await run();
    return log.mock.calls.flat();
  } finally {
    log.mockRestore();
  }
}

test('tcp', async () => {
  expect(await outputOf(() => import('../examples/tcp'))).toEqual([
    '0: HELLO',
    '1: GRÜSSE',
    '2: BYE',
  ]);
});

test('udp', async () => {
  expect(await outputOf(() => import('../examples/udp'))).toEqual([
    '{"version":1,"lowBattery":true,"sensor":4711,"celsius":-12.5,"place":"Tromsø"}',
  ]);
});

test('png reads what it writes, and finds a changed byte', () => {
  const writer = new Writer().writeHex(PNG_SIGNATURE);
  writeChunk(
    writer,
    'IHDR',
    new Writer().writeUInt32BE(3).writeUInt32BE(2).writeHex('0802000000').toBytes(),
  );
  writeChunk(
    writer,
    'tEXt',
    new Writer({ encoding: 'latin1' }).writeCString('Title').writeString('Café').toBytes(),
  );
  writeChunk(writer, 'IEND', new Uint8Array());
  expect(readPng(new Reader(writer.toBytes()))).toMatchObject({
    width: 3,
    height: 2,
    text: [['Title', 'Café']],
  });
  expect(() => readPng(new Reader(writer.seek(16).writeUInt8(1).toBytes()))).toThrow(
    'CRC of chunk IHDR',
  );
});

test('wav reads what it writes', () => {
  const writer = new Writer();
  writeWav(writer, 8000, [0, 0.5, -1]);
  const wav = readWav(new Reader(writer.toBytes()));
  expect([wav.sampleRate, ...readSamples(wav)]).toEqual([8000, 0, 0.5, -1]);
});
