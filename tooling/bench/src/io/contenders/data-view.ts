import { closeSync, openSync, readSync } from 'node:fs';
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
      if (text) {
        sum += String.fromCharCode(
          view.getUint8(at),
          view.getUint8(at + 1),
          view.getUint8(at + 2),
          view.getUint8(at + 3),
          view.getUint8(at + 4),
          view.getUint8(at + 5),
          view.getUint8(at + 6),
          view.getUint8(at + 7),
        ).charCodeAt(i & 7);
        at += 8;
      }
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const { text } = input;
  const view = new DataView(new ArrayBuffer(recordBytes(input)));
  let at = 0;
  for (let i = 0; i < COUNT; i++) {
    view.setUint8(at, i & 0xff);
    view.setUint16(at + 1, i & 0xffff, true);
    view.setUint32(at + 3, i * 4001);
    view.setInt32(at + 7, 0 - i, true);
    view.setFloat64(at + 11, i / 4, true);
    at += 19;
    if (text) {
      const name = NAMES[i & 3]!;
      for (let k = 0; k < name.length; k++) view.setUint8(at++, name.charCodeAt(k));
    }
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
