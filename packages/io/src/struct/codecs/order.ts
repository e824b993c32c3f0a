import { describeValue } from '@zf/core/check';
import type { Cursor } from '../../cursor/cursor';
import { checkArgument } from '../../options/check';
import { BIT_ORDER } from '../../options/settings';
import type { BitOrder } from '../../options/types';
import type { ByteOrder } from '../../standalone/byte-order';
import { invalidData } from '../engine/errors';
import { formatOf } from '../engine/format';
import { nodeOf, position, sameShape } from '../engine/node';
import { evaluate, SELECTOR } from '../engine/quantity';
import type { Scope } from '../engine/scope';
import type { AnyCodec, FromFields, Like } from '../engine/types';

/**
 * Sets the byte order of the numbers inside that name none, such as `u32`. It is `'LE'` or `'BE'`,
 * or the name of an earlier field or a function that gives one of those.
 *
 * @example
 * ```ts
 * import { byteOrder, enumOf, string, struct, u16, u32 } from '@zf/io/struct';
 *
 * const Tiff = struct({
 *   order: enumOf(string({ length: 2 }), { LE: 'II', BE: 'MM' }),
 *   header: byteOrder('order', struct({ version: u16, firstDirectory: u32 })),
 * });
 * ```
 */
export function byteOrder<C extends AnyCodec>(
  order: ByteOrder | (string & {}) | FromFields<ByteOrder>,
  codec: C,
): Like<C> {
  checkArgument('order', order, SELECTOR);
  const node = nodeOf(codec);
  const isFixed = order === 'LE' || order === 'BE';
  const enter = (cursor: Cursor, outer: Scope): Scope => {
    const found = isFixed ? order : evaluate(order, cursor, outer);
    if (found !== 'LE' && found !== 'BE') {
      throw invalidData(
        cursor,
        position(cursor),
        `the byte order is ${describeValue(found)}, not LE or BE`,
      );
    }
    const scope = outer.child();
    scope.order = found;
    return scope;
  };
  return formatOf({
    ...sameShape(node),
    usesFields: node.usesFields || !isFixed,
    parse: (reader, scope) => node.parse(reader, enter(reader._cursor, scope)),
    emit: (writer, value, scope) => node.emit(writer, value, enter(writer._cursor, scope)),
  });
}

/** Sets the order of the bit fields inside, which must start and end between bytes. */
export function bitOrder<C extends AnyCodec>(order: BitOrder, codec: C): Like<C> {
  checkArgument('order', order, BIT_ORDER);
  const node = nodeOf(codec);
  const inOrder = <T>(cursor: Cursor, run: () => T): T => {
    const { lsbFirst } = cursor;
    cursor.checkAligned();
    cursor.lsbFirst = order === 'lsb';
    try {
      const result = run();
      cursor.checkAligned();
      return result;
    } finally {
      cursor.lsbFirst = lsbFirst;
    }
  };
  return formatOf({
    ...sameShape(node),
    parse: (reader, scope) => inOrder(reader._cursor, () => node.parse(reader, scope)),
    emit: (writer, value, scope) => inOrder(writer._cursor, () => node.emit(writer, value, scope)),
  });
}

export function orderOf(cursor: Cursor, { order }: Scope): ByteOrder {
  if (order !== null) return order;
  throw cursor.error(
    'INVALID_ARGUMENT',
    'this has no byte order; name one, as u32le does, or wrap it in byteOrder()',
  );
}
