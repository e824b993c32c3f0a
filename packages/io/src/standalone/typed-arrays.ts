import { allocate, asUint8Array } from '../cursor/bytes';
import { invalidArgument } from '../errors/messages';
import type { Reader } from '../read/reader';
import type { Writer } from '../write/writer';
import { checkByteOrder, type ByteOrder } from './byte-order';

/** Any typed array, such as a `Float32Array`. */
export interface TypedArray extends ArrayBufferView {
  /** The size of one element. */
  readonly BYTES_PER_ELEMENT: number;
  /** The number of elements. */
  readonly length: number;
}

/** The class of a typed array, such as `Float32Array`. */
export interface TypedArrayClass<T extends TypedArray> {
  /** Makes a view of a whole buffer. */
  new (buffer: ArrayBuffer): TypedArray;
  /** What its instances inherit from. */
  readonly prototype: T;
  /** The size of one element. */
  readonly BYTES_PER_ELEMENT: number;
}

const NATIVE_ORDER = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 'LE' : 'BE')();

/**
 * Reads `count` numbers at once, into a new typed array.
 *
 * @example
 * ```ts
 * import { Reader, readTypedArray } from '@zf/io';
 *
 * readTypedArray(new Reader(Uint8Array.of(0, 1, 0, 2)), Int16Array, 2, 'BE'); // 1, 2
 * ```
 */
export function readTypedArray<T extends TypedArray>(
  reader: Reader,
  type: TypedArrayClass<T>,
  count: number,
  order: ByteOrder,
): T {
  const size = elementSize('type', type);
  reader._cursor.checkLength('count', count);
  checkByteOrder(order);
  return new type(copyInOrder(reader.readBytes(count * size), size, order).buffer) as T;
}

/** Writes all the numbers of a typed array at once. */
export function writeTypedArray(writer: Writer, values: TypedArray, order: ByteOrder): void {
  const size = elementSize('values', values);
  checkByteOrder(order);
  const bytes = asUint8Array(values, 'values');
  writer.writeBytes(order === NATIVE_ORDER ? bytes : copyInOrder(bytes, size, order));
}

export function elementSize(name: string, array: { BYTES_PER_ELEMENT: number }): number {
  const size: unknown = array?.BYTES_PER_ELEMENT;
  if (typeof size === 'number') return size;
  throw invalidArgument(name, `a typed array${name === 'type' ? "'s class" : ''}`, array);
}

/** A copy, with each element's bytes reversed unless `order` is this machine's own. */
function copyInOrder(source: Uint8Array, size: number, order: ByteOrder): Uint8Array<ArrayBuffer> {
  const bytes = allocate(source.length);
  bytes.set(source);
  if (order === NATIVE_ORDER || size === 1) return bytes;
  // Integers, since passing through a float could change the bits of a NaN.
  const view = new DataView(bytes.buffer);
  for (let at = 0; at < bytes.length; at += size) {
    if (size === 2) {
      view.setUint16(at, view.getUint16(at), true);
    } else {
      const first = view.getInt32(at);
      view.setInt32(at, view.getInt32(at + size - 4), true);
      view.setInt32(at + size - 4, first, true);
    }
  }
  return bytes;
}
