import { jest } from '@jest/globals';
import { Png } from '../examples/png';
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

test('png derives lengths and CRCs, and finds a changed byte', () => {
  const text = { tag: 'tEXt', value: { keyword: 'Title', text: 'Café' } } as const;
  const chunks = [{ body: text }, { body: { tag: 'IEND', value: {} } as const }];
  const bytes = Png.encode({ chunks, trailer: new Uint8Array() });
  expect(Buffer.from(bytes).toString('hex')).toMatch(/0000000049454e44ae426082$/);
  expect(Png.decode(bytes).chunks[0]).toMatchObject({ length: 10, body: text });
  bytes[17] = 1;
  expect(() => Png.decode(bytes)).toThrow('chunks[0].crc: offset 26: the checksum is');
});

test('wav reads what it writes', () => {
  const writer = new Writer();
  writeWav(writer, 8000, [0, 0.5, -1]);
  const wav = readWav(new Reader(writer.toBytes()));
  expect([wav.sampleRate, ...readSamples(wav)]).toEqual([8000, 0, 0.5, -1]);
});
