import * as strtok3 from 'strtok3';
import { Float64_LE, INT32_LE, UINT16_LE, UINT32_BE, UINT32_LE, UINT8 } from 'token-types';
import type { Contender } from '../../harness/measure';
import {
  COUNT,
  digest,
  makeRecords,
  RECORD_BYTES,
  type FileInput,
  type RecordInput,
} from '../workloads';

// The compiler sees the browser entry, which lacks `fromFile`.
const { fromBuffer, fromFile, TokenWriter } = strtok3 as typeof strtok3 & {
  fromFile(file: string): Promise<strtok3.ITokenizer>;
};

export const readRecords: Contender = () => {
  const bytes = makeRecords();
  return async () => {
    const tokens = fromBuffer(bytes);
    let sum = 0;
    for (let i = 0; i < COUNT; i++) {
      sum += await tokens.readNumber(UINT8);
      sum += await tokens.readNumber(UINT16_LE);
      sum += await tokens.readNumber(UINT32_BE);
      sum += await tokens.readNumber(INT32_LE);
      sum += await tokens.readNumber(Float64_LE);
    }
    return sum;
  };
};

export const writeRecords: Contender<RecordInput> = (input) => () => {
  const writer = new TokenWriter(input.grow ? undefined : RECORD_BYTES);
  for (let i = 0; i < COUNT; i++) {
    writer.writeToken(UINT8, i & 0xff);
    writer.writeToken(UINT16_LE, i & 0xffff);
    writer.writeToken(UINT32_BE, i * 4001);
    writer.writeToken(INT32_LE, 0 - i);
    writer.writeToken(Float64_LE, i / 4);
  }
  return digest(writer.toUint8Array());
};

export const readFile: Contender<FileInput> =
  ({ file, count = COUNT }) =>
  async () => {
    const tokens = await fromFile(file);
    let sum = 0;
    for (let i = 0; i < count; i++) sum ^= await tokens.readNumber(UINT32_LE);
    await tokens.close();
    return sum;
  };
