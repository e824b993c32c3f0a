import { closeSync, openSync, readSync } from 'node:fs';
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
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += view.getUint8(at);
      sum += view.getUint16(at + 1, true);
      sum += view.getUint32(at + 3);
      sum += view.getInt32(at + 7, true);
      sum += view.getFloat64(at + 11, true);
      at += 19;
    }
    return sum;
  };
};

export const writeRecords: Contender = () => () => {
  const view = new DataView(new ArrayBuffer(RECORD_BYTES));
  let at = 0;
  for (let i = 0; i < COUNT; i++) {
    view.setUint8(at, i & 0xff);
    view.setUint16(at + 1, i & 0xffff, true);
    view.setUint32(at + 3, i * 4001);
    view.setInt32(at + 7, 0 - i, true);
    view.setFloat64(at + 11, i / 4, true);
    at += 19;
  }
  return digest(new Uint8Array(view.buffer));
};

export const readFields: Contender = () => {
  const bytes = makeNoise(FIELD_BYTES + 4);
  return () => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      const bit = i * 13;
      sum ^= (view.getInt32(bit >> 3) << (bit & 7)) >>> 19;
    }
    return sum;
  };
};

export const writeFields: Contender = () => () => {
  const view = new DataView(new ArrayBuffer(FIELD_BYTES + 4));
  for (let i = 0; i < COUNT; i++) {
    const bit = i * 13;
    view.setInt32(bit >> 3, view.getInt32(bit >> 3) | ((i & 0x1fff) << (19 - (bit & 7))));
  }
  return digest(new Uint8Array(view.buffer, 0, FIELD_BYTES));
};

export const readFile: Contender<FileInput> =
  ({ file }) =>
  () => {
    const fd = openSync(file, 'r');
    const view = new DataView(new ArrayBuffer(64 * 1024));
    let sum = 0;
    for (let length; (length = readSync(fd, view)) > 0;) {
      for (let at = 0; at < length; at += 4) sum ^= view.getUint32(at, true);
    }
    closeSync(fd);
    return sum;
  };

export const construct: Contender = () => {
  const bytes = makeNoise(64);
  return () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++)
      sum += new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint8(0);
    return sum;
  };
};
