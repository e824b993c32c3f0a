import { checkOption, checkOptions } from '../../options/check';
import { checkConsumed, formatOf } from '../engine/format';
import { layoutOf, writeAlignment } from '../engine/layout';
import { needsOf, nodeOf, position, type Node } from '../engine/node';
import { LENGTH_RULES, quantityOf, SPEC, type Quantity } from '../engine/quantity';
import type { Scope } from '../engine/scope';
import { parseTraced } from '../engine/trace';
import type {
  AnyCodec,
  DerivedBy,
  Format,
  Infer,
  InferInput,
  Length,
  LengthOptions,
} from '../engine/types';

/**
 * Confines a codec to a length in bytes, all of which it must read. Inside, "the end" is the end of
 * those bytes, and `align` counts from their start.
 *
 * @example
 * ```ts
 * import { bytes, sized, string, struct, u32be } from '@zf/io/struct';
 *
 * // A box of MP4, whose size counts its own four bytes.
 * const Box = sized(struct({ type: string({ length: 4 }), data: bytes() }), { length: u32be, adjust: -4 });
 * ```
 */
export function sized<C extends AnyCodec, const L extends Length>(
  codec: C,
  options: LengthOptions<L> & { length: L },
): Format<Infer<C>, InferInput<C>, DerivedBy<C> | Extract<L, string>> {
  checkOptions(options, LENGTH_RULES);
  checkOption('length', options.length, SPEC);
  return formatOf(sizedNode(nodeOf(codec), quantityOf('length', options.length, options.adjust)));
}

export function sizedNode(body: Node, length: Quantity): Node {
  const regionAt = (start: number, outer: Scope): Scope => {
    const scope = outer.child();
    scope.regionStart = start;
    return scope;
  };
  return {
    ...needsOf(body, length),
    bits: length.constant === undefined ? undefined : length.constant * 8,
    minBits: length.minBits,
    parse(reader, scope) {
      const region = reader.subReader(length.read(reader, scope));
      const value = parseTraced(body, region, regionAt(region._cursor.origin, scope));
      checkConsumed(region._cursor, scope.session, 'to keep the rest, end with a field of bytes()');
      return value;
    },
    emit(writer, value, scope) {
      const cursor = writer._cursor;
      const layout = layoutOf(scope);
      const setLength = length.reserve(writer, scope);
      cursor.checkAligned();
      const start = position(cursor);
      const { zero } = cursor;
      const { openEnded } = layout;
      // A hand-written codec then sees the same offsets as it does in the sub-reader.
      cursor.zero = cursor.offset;
      layout.openEnded = null;
      body.emit(writer, value, regionAt(start, scope));
      layout.checkEnd(cursor);
      if (cursor.bit !== 0) writeAlignment(writer, start, 1);
      cursor.zero = zero;
      layout.openEnded = openEnded;
      setLength(position(cursor) - start);
    },
  };
}
