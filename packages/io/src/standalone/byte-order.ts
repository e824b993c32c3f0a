import { invalidArgument } from '../errors/messages';
import type { Reader } from '../read/reader';
import type { Writer } from '../write/writer';

/** Little-endian or big-endian, spelt as in the method names and as `os.endianness()` gives it. */
export type ByteOrder = 'LE' | 'BE';

/** The types of number that have a byte order. */
export type NumberType = `${'Int' | 'UInt'}${16 | 24 | 32 | 64}` | 'Float16' | 'Float' | 'Double';

type ValueOf<Type extends NumberType> = Type extends `${string}64` ? bigint : number;

const TYPES = [
  'Int16',
  'UInt16',
  'Int24',
  'UInt24',
  'Int32',
  'UInt32',
  'Int64',
  'UInt64',
  'Float16',
  'Float',
  'Double',
] as const;

// Joining a method's name at each call would cost more than the call.
const METHODS = /* @__PURE__ */ new Map(
  /* @__PURE__ */ TYPES.map((type) => [
    type,
    {
      LE: { read: `read${type}LE`, write: `write${type}LE` },
      BE: { read: `read${type}BE`, write: `write${type}BE` },
    } as const,
  ]),
);

/**
 * Reads a number in a byte order that is known only at run time.
 *
 * @example
 * ```ts
 * import { Reader, readNumber } from '@zf/io';
 *
 * const tiff = new Reader(Uint8Array.of(0x49, 0x49, 42, 0));
 * const order = tiff.readString(2) === 'II' ? 'LE' : 'BE';
 * readNumber(tiff, 'UInt16', order); // 42
 * ```
 */
export function readNumber<Type extends NumberType>(
  reader: Reader,
  type: Type,
  order: ByteOrder,
): ValueOf<Type> {
  return reader[methodsOf(type, order).read]() as ValueOf<Type>;
}

/** Writes a number in a byte order that is known only at run time. */
export function writeNumber<Type extends NumberType>(
  writer: Writer,
  type: Type,
  value: ValueOf<Type> | number,
  order: ByteOrder,
): void {
  writer[methodsOf(type, order).write](value as number);
}

export function checkByteOrder(order: unknown): asserts order is ByteOrder {
  if (order !== 'LE' && order !== 'BE') throw invalidArgument('order', 'LE or BE', order);
}

function methodsOf(
  type: NumberType,
  order: ByteOrder,
): { read: `read${NumberType}${ByteOrder}`; write: `write${NumberType}${ByteOrder}` } {
  const methods = METHODS.get(type);
  if (!methods) throw invalidArgument('type', `one of ${TYPES.join(', ')}`, type);
  checkByteOrder(order);
  return methods[order];
}
