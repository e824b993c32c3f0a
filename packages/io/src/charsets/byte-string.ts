import { findCharset, type Charset } from '@zf/core';

let latin1: Charset | undefined;

/** Each byte as the character with that code. */
export function byteString(bytes: Uint8Array): string {
  return (latin1 ??= findCharset('latin1')).decode(bytes, false) ?? '';
}
