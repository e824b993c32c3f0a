import protobuf from 'protobufjs/minimal.js';
import type { Contender } from '../../harness/measure';
import {
  makeIntegers,
  makeTextRecords,
  makeTexts,
  makeVarints,
  TEXT_COUNT,
  type Script,
} from '../texts';
import { digest } from '../workloads';

// `create` gives its classes for Node's Buffer, whose `string()` does not check the text.
const { Reader, Writer } = protobuf;

export const readStrings: Contender<Script> = (script) => {
  const bytes = makeTextRecords(script);
  return () => {
    const reader = Reader.create(bytes);
    let sum = 0;
    for (let i = 0; i < TEXT_COUNT; i++) {
      sum += reader.fixed32();
      const text = reader.string();
      sum += text.charCodeAt(text.length - 1);
    }
    return sum;
  };
};

export const writeStrings: Contender<Script> = (script) => {
  const texts = makeTexts(script);
  return () => {
    const writer = Writer.create();
    for (let i = 0; i < TEXT_COUNT; i++) writer.fixed32(i * 4001).string(texts[i]!);
    return digest(writer.finish());
  };
};

export const readVarints: Contender = () => {
  const bytes = makeVarints();
  return () => {
    const reader = Reader.create(bytes);
    let sum = 0;
    for (let i = 0; i < TEXT_COUNT * 5; i++) sum ^= reader.uint32();
    return sum;
  };
};

export const writeVarints: Contender = () => {
  const values = makeIntegers();
  return () => {
    const writer = Writer.create();
    for (let i = 0; i < values.length; i++) writer.uint32(values[i]!);
    return digest(writer.finish());
  };
};
