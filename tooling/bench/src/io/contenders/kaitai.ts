import { readFileSync } from 'node:fs';
import kaitai from 'kaitai-struct';
import type { Contender } from '../../harness/measure';
import { COUNT, FIELD_BYTES, makeNoise, makeRecords, type FileInput } from '../workloads';

type Stream = import('kaitai-struct/KaitaiStream').default;

// The package's declarations do not match what its entry exports.
const KaitaiStream =
  kaitai.KaitaiStream as unknown as typeof import('kaitai-struct/KaitaiStream').default;

function open(bytes: Buffer): Stream {
  return new KaitaiStream(bytes.buffer as ArrayBuffer, bytes.byteOffset);
}

export const readRecords: Contender = () => {
  const bytes = makeRecords();
  return () => {
    const stream = open(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += stream.readU1();
      sum += stream.readU2le();
      sum += stream.readU4be();
      sum += stream.readS4le();
      sum += stream.readF8le();
    }
    return sum;
  };
};

export const readFields: Contender = () => {
  const bytes = makeNoise(FIELD_BYTES + 4);
  return () => {
    const stream = open(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= stream.readBitsIntBe(13);
    return sum;
  };
};

export const readFile: Contender<FileInput> =
  ({ file }) =>
  () => {
    const stream = open(readFileSync(file));
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= stream.readU4le();
    return sum;
  };
