import { byteString } from '../text/byte-string';
import { Writer } from './writer';

/** Writes a binary string, such as `btoa` takes, in which each character stands for one byte. */
export class StringWriter extends Writer {
  override toString(): string {
    return byteString(this.toBytes());
  }
}
