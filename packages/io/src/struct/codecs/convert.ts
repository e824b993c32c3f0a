import { FUNCTION } from '@zf/core/check';
import type { Cursor } from '../../cursor/cursor';
import { checkFunction, checkOption, checkSynchronous } from '../../options/check';
import { atOffset } from '../engine/errors';
import { formatOf } from '../engine/format';
import { nodeOf, position, sameShape, type Node } from '../engine/node';
import { evaluate } from '../engine/quantity';
import type { Scope } from '../engine/scope';
import type {
  AnyCodec,
  Codec,
  DerivedBy,
  Format,
  FromFields,
  Infer,
  InferInput,
} from '../engine/types';

/** The two directions of a `transform`. */
export interface Conversion<C extends AnyCodec, T> {
  /** Gives the value for what was read. */
  decode(stored: Infer<C>): T;
  /** Gives what to write for a value. */
  encode(value: T): InferInput<C>;
}

/**
 * Gives a hand-written codec its types, and `decode`, `encode` and `explain`. Inside a struct, the
 * plain object works as well.
 *
 * @example
 * ```ts
 * import { codec } from '@zf/io/struct';
 *
 * const macAddress = codec({
 *   read: (reader) => reader.readHex(6),
 *   write: (writer, value: string) => writer.writeHex(value),
 * });
 * ```
 */
export function codec<T, In = T>(methods: Codec<T, In>): Format<T, In> {
  return formatOf(nodeOf(methods));
}

/** Converts a value after reading, and back before writing. Either function may throw to refuse it. */
export function transform<C extends AnyCodec, T>(
  codec: C,
  conversion: Conversion<C, T>,
): Format<T, T, DerivedBy<C>> {
  checkOption('decode', conversion?.decode, FUNCTION);
  checkOption('encode', conversion.encode, FUNCTION);
  return formatOf({ ...converted(nodeOf(codec), conversion), mayRound: true });
}

export function converted(
  node: Node,
  conversion: { decode(stored: unknown): unknown; encode(value: unknown): unknown },
): Node {
  return {
    ...sameShape(node),
    isHidden: false,
    parse(reader, scope) {
      const start = position(reader._cursor);
      const stored = node.parse(reader, scope);
      return atOffset(reader._cursor, start, () =>
        checkSynchronous('decode', conversion.decode(stored)),
      );
    },
    emit(writer, value, scope) {
      const stored = atOffset(writer._cursor, position(writer._cursor), () =>
        conversion.encode(value),
      );
      node.emit(writer, stored, scope);
    },
  };
}

/** A field that takes no bytes, and is worked out from the earlier ones. Writing ignores its value. */
export function computed<T>(compute: FromFields<T>): Format<T, T | undefined> {
  checkFunction('compute', compute);
  const get = (cursor: Cursor, scope: Scope): unknown => evaluate(compute, cursor, scope);
  return formatOf({
    usesFields: true,
    bits: 0,
    compute: get,
    parse: (reader, scope) => get(reader._cursor, scope),
    emit() {},
  });
}

/**
 * Refers to a codec that is not defined yet, so that one can contain itself.
 *
 * @example
 * ```ts
 * import { array, recursive, struct, u8, type Format } from '@zf/io/struct';
 *
 * interface Tree {
 *   children: Tree[];
 * }
 * const Tree: Format<Tree> = struct({ children: array(recursive(() => Tree), { length: u8 }) });
 * ```
 */
export function recursive<T, In = T>(get: () => Codec<T, In>): Format<T, In> {
  checkFunction('get', get);
  let node: Node | undefined;
  return formatOf({
    usesFields: true,
    parse: (reader, scope) => (node ??= nodeOf(get())).parse(reader, scope.deeper(reader._cursor)),
    emit: (writer, value, scope) =>
      (node ??= nodeOf(get())).emit(writer, value, scope.deeper(writer._cursor)),
  });
}
