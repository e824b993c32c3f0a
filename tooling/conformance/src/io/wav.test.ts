import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { FileReader, FileWriter } from '@zf/io/node';
import { readSamples, readWav, writeWav } from '../../../../packages/io/examples/wav';
import { findProgram } from '../support/programs';
import { scratchFolder } from '../support/scratch';

const folder = scratchFolder();
const sox = (...args: string[]) =>
  execFileSync(findProgram('sox'), ['-V1', ...args], { maxBuffer: 2 ** 26 });

function samplesBySox(file: string): number[] {
  const raw = sox(file, '-t', 'f64', '-L', '-');
  return Array.from({ length: raw.length / 8 }, (_, index) => raw.readDoubleLE(index * 8));
}

test.each([
  ['unsigned-integer', 8, 1],
  ['signed-integer', 16, 2],
  ['signed-integer', 24, 1],
  ['signed-integer', 24, 6],
  ['signed-integer', 32, 2],
  ['floating-point', 32, 2],
  ['floating-point', 64, 1],
])('%s in %i bits and %i channels gives the samples that sox does', (encoding, bits, channels) => {
  const file = path.join(folder, `${encoding}-${bits}-${channels}.wav`);
  const format = ['-e', encoding, '-b', `${bits}`, '-c', `${channels}`];
  sox('-r', '22050', '-n', ...format, file, 'synth', '11025s', 'sine', '440', 'vol', '0.9');
  const reader = new FileReader(file);
  const wav = readWav(reader);
  expect(wav).toMatchObject({ channels, bitsPerSample: bits, sampleRate: 22050, frames: 11025 });
  expect([...readSamples(wav)]).toEqual(samplesBySox(file));
  reader.close();
});

test('sox reads a file whose lengths were patched in afterwards', () => {
  const file = path.join(folder, 'ours.wav');
  const samples = Array.from({ length: 100_000 }, (_, index) => ((index % 256) - 128) / 128);
  const writer = new FileWriter(file);
  writeWav(writer, 8000, samples);
  writer.close();
  expect(samplesBySox(file)).toEqual(samples);
});
