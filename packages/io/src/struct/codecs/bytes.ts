import { oneOf } from '@zf/core/check';
import { asUint8Array, type Bytes } from '../../cursor/bytes';
import { checkOptions } from '../../options/check';
import type { Reader } from '../../read/reader';
import type { ByteOrder } from '../../standalone/byte-order';
import {
  indexOfPattern,
  patternBytes,
  readUntil,
  type BytePattern,
} from '../../standalone/delimiter';
import {
  elementSize,
  readTypedArray,
  writeTypedArray,
  type TypedArray,
  type TypedArrayClass,
} from '../../standalone/typed-arrays';
import type { Writer } from '../../write/writer';
import { hexOf, invalidData } from '../engine/errors';
import { formatOf } from '../engine/format';
import { layoutOf } from '../engine/layout';
import { needsOf, position, type Node } from '../engine/node';
import { checkOneOf, LENGTH_RULES, quantityOf, type Quantity } from '../engine/quantity';
import type { Scope } from '../engine/scope';
import type { Format, Length, LengthOptions } from '../engine/types';
import { PATTERN } from './marker';
import { orderOf } from './order';

/** Where bytes end. With neither a `length` nor a `terminator`, they run to the end. */
export interface BytesOptions<L extends Length = Length> extends LengthOptions<L> {
  /** The bytes that follow the value, and cannot occur in it. */
  terminator?: BytePattern;
}

/** The count and byte order of a typed array. Without a `length`, it runs to the end. */
export interface TypedArrayOptions<L extends Length = Length> extends LengthOptions<L> {
  /** Defaults to that of the enclosing `byteOrder`. */
  order?: ByteOrder;
}

/** Raw bytes. From memory they are a view, not a copy. */
export function bytes<const L extends Length = never>(
  options: BytesOptions<L> = {},
): Format<Uint8Array, Bytes, Extract<L, string>> {
  checkOptions(options, { ...LENGTH_RULES, terminator: PATTERN });
  checkOneOf(options, ['length', 'terminator']);
  const length = quantityOf('length', options.length, options.adjust, false);
  if (options.terminator !== undefined) {
    const terminator = patternBytes('terminator', options.terminator);
    return formatOf({
      minBits: terminator.length * 8,
      parse: (reader) => readUntil(reader, terminator),
      emit: (writer, value: Bytes) =>
        writeTerminated(writer, asUint8Array(value, 'value'), terminator),
    });
  }
  return formatOf({
    ...shapeOf(length, 1),
    parse: (reader, scope) => reader.readBytes(readCount(length, 1, reader, scope)),
    emit(writer, value: Bytes, scope) {
      const data = asUint8Array(value, 'value');
      length?.write(writer, data.length, scope);
      writer.writeBytes(data);
      if (!length) layoutOf(scope).expectEnd(writer._cursor);
    },
  });
}

/** Numbers in bulk, as a typed array such as a `Float32Array`. `length` counts elements. */
export function typedArray<T extends TypedArray, const L extends Length = never>(
  type: TypedArrayClass<T>,
  options: TypedArrayOptions<L> = {},
): Format<T, T, Extract<L, string>> {
  const size = elementSize('type', type);
  checkOptions(options, { ...LENGTH_RULES, order: oneOf(['LE', 'BE']) });
  const length = quantityOf('length', options.length, options.adjust, false);
  const order = size === 1 ? 'LE' : options.order;
  const tagOf = (value: unknown): string => Object.prototype.toString.call(value);
  const tag = tagOf(new type(new ArrayBuffer(0)));
  return formatOf({
    ...shapeOf(length, size),
    parse: (reader, scope) =>
      readTypedArray(
        reader,
        type,
        readCount(length, size, reader, scope),
        order ?? orderOf(reader._cursor, scope),
      ),
    emit(writer, value: T, scope) {
      const cursor = writer._cursor;
      if (tagOf(value) !== tag)
        throw cursor.invalid('value', `of the class ${tag.slice(8, -1)}`, value);
      length?.write(writer, value.length, scope);
      writeTypedArray(writer, value, order ?? orderOf(cursor, scope));
      if (!length) layoutOf(scope).expectEnd(cursor);
    },
  });
}

/** The shape of `length` elements of `size` bytes each. */
export function shapeOf(length: Quantity | null, size: number): Omit<Node, 'parse' | 'emit'> {
  const bits = length?.constant === undefined ? undefined : length.constant * size * 8;
  return { ...needsOf(length), bits, minBits: length?.minBits ?? 0 };
}

export function readCount(
  length: Quantity | null,
  size: number,
  reader: Reader,
  scope: Scope,
): number {
  return length ? length.read(reader, scope) : Math.ceil(reader.available / size);
}

export function writeTerminated(writer: Writer, data: Uint8Array, terminator: Uint8Array): void {
  // The terminator may also begin in the last bytes of the data.
  const whole = new Uint8Array(data.length + terminator.length);
  whole.set(data);
  whole.set(terminator, data.length);
  const index = indexOfPattern(whole, terminator);
  if (index < data.length) {
    const problem = `the terminator ${hexOf(terminator)} would already be found at byte ${index} of the value`;
    throw invalidData(writer._cursor, position(writer._cursor), problem);
  }
  writer.writeBytes(whole);
}
