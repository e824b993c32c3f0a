import type { IoOptions } from '../options/types';
import { encodeString } from '../standalone/encode';
import { Reader } from './reader';

/** Reads a binary string, such as `atob` gives, in which each character stands for one byte. */
export class StringReader extends Reader {
  constructor(data: string, options?: IoOptions) {
    super(encodeString(data, { encoding: 'latin1' }), options);
  }
}
