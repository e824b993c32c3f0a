import { readFileSync } from 'node:fs';
import { IOBuffer } from 'iobuffer';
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
    const io = new IOBuffer(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += io.readUint8();
      sum += io.readUint16();
      sum += io.setBigEndian().readUint32();
      sum += io.setLittleEndian().readInt32();
      sum += io.readFloat64();
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const io = new IOBuffer(input.grow ? undefined : RECORD_BYTES);
  for (let i = 0; i < COUNT; i++) {
    io.writeUint8(i & 0xff);
    io.writeUint16(i & 0xffff);
    io.setBigEndian().writeUint32(i * 4001);
    io.setLittleEndian().writeInt32(0 - i);
    io.writeFloat64(i / 4);
  }
  return digest(io.toArray());
};

export const readFile: Contender<FileInput> =
  ({ file }) =>
  () => {
    const io = new IOBuffer(readFileSync(file));
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= io.readUint32();
    return sum;
  };
