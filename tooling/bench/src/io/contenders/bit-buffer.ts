import { readFileSync } from 'node:fs';
import { BitStream } from 'bit-buffer';
import type { Contender } from '../../harness/measure';
import {
  COUNT,
  digest,
  FIELD_BYTES,
  makeNoise,
  makeRecords,
  NAMES,
  recordBytes,
  type FileInput,
  type RecordInput,
} from '../workloads';

export const readRecords: Contender<RecordInput> = (input) => {
  const bytes = makeRecords(input);
  const { text } = input;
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
      if (text) sum += stream.readASCIIString(8).charCodeAt(i & 7);
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const { text } = input;
  const bytes = Buffer.alloc(recordBytes(input));
  const stream = new BitStream(bytes);
  for (let i = 0; i < COUNT; i++) {
    stream.writeUint8(i & 0xff);
    stream.writeUint16(i & 0xffff);
    stream.bigEndian = true;
    stream.writeUint32(i * 4001);
    stream.bigEndian = false;
    stream.writeInt32(0 - i);
    stream.writeFloat64(i / 4);
    if (text) stream.writeASCIIString(NAMES[i & 3]!, 8);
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
