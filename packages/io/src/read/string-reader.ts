import { errorAt, invalidArgument } from '../errors/messages';
import type { IoOptions } from '../options/types';
import { encodeString } from '../standalone/encode';
import { Reader } from './reader';

/** Reads a binary string, such as `atob` gives, in which each character stands for one byte. */
export class StringReader extends Reader {
  constructor(data: string, options?: IoOptions) {
    super(bytesOf(data), options);
  }
}

function bytesOf(data: string): Uint8Array {
  if (typeof data !== 'string') throw invalidArgument('data', 'a string', data);
  const offset = data.search(/[^\0-\xff]/);
  if (offset < 0) return encodeString(data, { encoding: 'latin1' });
  const problem =
    'a character above U+00FF is not a byte; for text, use new Reader(encodeString(text))';
  throw errorAt('INVALID_ARGUMENT', problem, { offset });
}
