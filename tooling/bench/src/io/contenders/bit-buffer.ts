import { readFileSync } from 'node:fs';
import { BitStream } from 'bit-buffer';
import type { Contender } from '../../harness/measure';
import {
  COUNT,
  digest,
  FIELD_BYTES,
  makeNoise,
  makeRecords,
  RECORD_BYTES,
  type FileInput,
} from '../workloads';

export const readRecords: Contender = () => {
  const bytes = makeRecords();
  return () => {
    const stream = new BitStream(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += stream.readUint8();
      sum += stream.readUint16();
      stream.bigEndian = true;
      sum += stream.readUint32();
      stream.bigEndian = false;
      sum += stream.readInt32();
      sum += stream.readFloat64();
    }
    return sum;
  };
};

export const writeRecords: Contender = () => () => {
  const bytes = Buffer.alloc(RECORD_BYTES);
  const stream = new BitStream(bytes);
  for (let i = 0; i < COUNT; i++) {
    stream.writeUint8(i & 0xff);
    stream.writeUint16(i & 0xffff);
    stream.bigEndian = true;
    stream.writeUint32(i * 4001);
    stream.bigEndian = false;
    stream.writeInt32(0 - i);
    stream.writeFloat64(i / 4);
  }
  return digest(bytes);
};

export const readFields: Contender = () => {
  const bytes = makeNoise(FIELD_BYTES + 4);
  return () => {
    const stream = new BitStream(bytes);
    stream.bigEndian = true;
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= stream.readBits(13);
    return sum;
  };
};

export const writeFields: Contender = () => () => {
  const bytes = Buffer.alloc(FIELD_BYTES);
  const stream = new BitStream(bytes);
  stream.bigEndian = true;
  for (let i = 0; i < COUNT; i++) stream.writeBits(i & 0x1fff, 13);
  return digest(bytes);
};

export const readFile: Contender<FileInput> =
  ({ file }) =>
  () => {
    const stream = new BitStream(readFileSync(file));
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= stream.readUint32();
    return sum;
  };
