import { IoError } from '../errors/io-error';
import { invalidArgument } from '../errors/messages';

/** Any view of bytes, such as a `Uint8Array`, `Buffer` or `DataView`, or a whole buffer. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** The same memory as a `Uint8Array`. */
export function asUint8Array(source: Bytes, name: string): Uint8Array {
  if (source instanceof Uint8Array) return source;
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  // `instanceof` would refuse a buffer from another realm, such as a frame or a test sandbox.
  if (Object.prototype.toString.call(source).endsWith('ArrayBuffer]')) {
    return new Uint8Array(source);
  }
  throw invalidArgument(name, 'a Uint8Array, another view or an ArrayBuffer', source);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function allocate(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    const message = `the runtime cannot allocate ${length} bytes`;
    throw new IoError('LIMIT_EXCEEDED', message, { actual: length, cause });
  }
}

/** Copies `length` bytes from the start of `source`, by a loop where a view would cost more. */
export function copyBytes(source: Uint8Array, length: number, into: Uint8Array, at: number): void {
  if (length > 48) into.set(length === source.length ? source : source.subarray(0, length), at);
  else for (let i = 0; i < length; i++) into[at + i] = source[i] ?? 0;
}
