import { byteString } from '../text/single-byte';
import { Writer } from './writer';

/** Writes a binary string, such as `btoa` takes, in which each character stands for one byte. */
export class StringWriter extends Writer {
  override toString(): string {
    return byteString(this.toBytes());
  }
}
