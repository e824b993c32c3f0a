import { Reader, Writer } from '@zf/io';
import { FileReader } from '@zf/io/node';
import type { Contender } from '../../harness/measure';
import {
  makeIntegers,
  makeTextRecords,
  makeTexts,
  makeVarints,
  TEXT_COUNT,
  type Script,
} from '../texts';
import {
  COUNT,
  digest,
  FIELD_BYTES,
  makeNoise,
  makeRecords,
  RECORD_BYTES,
  type FileInput,
  type RecordInput,
} from '../workloads';

export const readRecords: Contender = () => {
  const bytes = makeRecords();
  return () => {
    const reader = new Reader(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += reader.readUInt8();
      sum += reader.readUInt16LE();
      sum += reader.readUInt32BE();
      sum += reader.readInt32LE();
      sum += reader.readDoubleLE();
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const writer = new Writer({
    capacity: input.grow ? undefined : RECORD_BYTES,
  });
  for (let i = 0; i < COUNT; i++) {
    writer.writeUInt8(i & 0xff);
    writer.writeUInt16LE(i & 0xffff);
    writer.writeUInt32BE(i * 4001);
    writer.writeInt32LE(0 - i);
    writer.writeDoubleLE(i / 4);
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

export const readStrings: Contender<Script> = (script) => {
  const bytes = makeTextRecords(script);
  return () => {
    const reader = new Reader(bytes);
    let sum = 0;
    for (let i = 0; i < TEXT_COUNT; i++) {
      sum += reader.readUInt32LE();
      const text = reader.readPrefixedString('VarUInt');
      sum += text.charCodeAt(text.length - 1);
    }
    return sum;
  };
};

export const writeStrings: Contender<Script> = (script) => {
  const texts = makeTexts(script);
  return () => {
    const writer = new Writer();
    for (let i = 0; i < TEXT_COUNT; i++)
      writer.writeUInt32LE(i * 4001).writePrefixedString(texts[i]!, 'VarUInt');
    return digest(writer.toBytes());
  };
};

export const readVarints: Contender = () => {
  const bytes = makeVarints();
  return () => {
    const reader = new Reader(bytes);
    let sum = 0;
    for (let i = 0; i < TEXT_COUNT * 5; i++) sum ^= reader.readVarUInt();
    return sum;
  };
};

export const writeVarints: Contender = () => {
  const values = makeIntegers();
  return () => {
    const writer = new Writer();
    for (let i = 0; i < values.length; i++) writer.writeVarUInt(values[i]!);
    return digest(writer.toBytes());
  };
};
