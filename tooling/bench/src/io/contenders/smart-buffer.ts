import { readFileSync } from 'node:fs';
import { SmartBuffer } from 'smart-buffer';
import type { Contender } from '../../harness/measure';
import {
  COUNT,
  digest,
  makeRecords,
  RECORD_BYTES,
  type FileInput,
  type RecordInput,
} from '../workloads';

export const readRecords: Contender = () => {
  const bytes = makeRecords();
  return () => {
    const smart = SmartBuffer.fromBuffer(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += smart.readUInt8();
      sum += smart.readUInt16LE();
      sum += smart.readUInt32BE();
      sum += smart.readInt32LE();
      sum += smart.readDoubleLE();
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const smart = input.grow ? new SmartBuffer() : SmartBuffer.fromSize(RECORD_BYTES);
  for (let i = 0; i < COUNT; i++) {
    smart.writeUInt8(i & 0xff);
    smart.writeUInt16LE(i & 0xffff);
    smart.writeUInt32BE(i * 4001);
    smart.writeInt32LE(0 - i);
    smart.writeDoubleLE(i / 4);
  }
  return digest(smart.toBuffer());
};

export const readFile: Contender<FileInput> =
  ({ file }) =>
  () => {
    const smart = SmartBuffer.fromBuffer(readFileSync(file));
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= smart.readUInt32LE();
    return sum;
  };
