import { Reader, Writer } from '@zf/io';
import { FileReader } from '@zf/io/node';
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
  const { text, perCall } = input;
  return () => {
    const reader = new Reader(bytes, { encoding: 'ascii' });
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += reader.readUInt8();
      sum += reader.readUInt16LE();
      sum += reader.readUInt32BE();
      sum += reader.readInt32LE();
      sum += reader.readDoubleLE();
      if (perCall) sum += reader.readString(8, { encoding: 'ascii' }).charCodeAt(i & 7);
      else if (text) sum += reader.readString(8).charCodeAt(i & 7);
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const { text, perCall } = input;
  const writer = new Writer({
    encoding: 'ascii',
    capacity: input.grow ? undefined : recordBytes(input),
  });
  for (let i = 0; i < COUNT; i++) {
    writer.writeUInt8(i & 0xff);
    writer.writeUInt16LE(i & 0xffff);
    writer.writeUInt32BE(i * 4001);
    writer.writeInt32LE(0 - i);
    writer.writeDoubleLE(i / 4);
    if (perCall) writer.writeString(NAMES[i & 3]!, { encoding: 'ascii', length: 8 });
    else if (text) writer.writeString(NAMES[i & 3]!);
  }
  return digest(writer.toBytes());
};

export const readFields: Contender = () => {
  const bytes = makeNoise(FIELD_BYTES + 4);
  return () => {
    const reader = new Reader(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= reader.readBits(13);
    return sum;
  };
};

export const writeFields: Contender = () => () => {
  const writer = new Writer({ capacity: FIELD_BYTES });
  for (let i = 0; i < COUNT; i++) writer.writeBits(i & 0x1fff, 13);
  return digest(writer.toBytes());
};

export const readFile: Contender<FileInput> =
  ({ file }) =>
  () => {
    const reader = new FileReader(file);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum ^= reader.readUInt32LE();
    reader.close();
    return sum;
  };

export const construct: Contender = () => {
  const bytes = makeNoise(64);
  return () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += new Reader(bytes).readUInt8();
    return sum;
  };
};
