import { describeValue, integer } from '@zf/core/check';
import { checkArgument } from '../../options/check';
import { patternBytes, type BytePattern } from '../../standalone/delimiter';
import { hexOf, invalidData } from '../engine/errors';
import { formatOf } from '../engine/format';
import { writeAlignment } from '../engine/layout';
import { isCodec, nodeOf, position, sameShape, type Node } from '../engine/node';
import type { Codec, Format } from '../engine/types';

/** Fixed bytes, such as a signature. They are checked on reading, and left out of a struct's value. */
export function magic(bytes: BytePattern): Format<undefined>;
/** A fixed value of a codec. It is checked on reading, and left out of a struct's value. */
export function magic<T extends number | bigint | string | boolean>(
  codec: Codec<T, never>,
  value: T,
): Format<undefined>;
export function magic(
  first: BytePattern | Codec<unknown, never>,
  value?: unknown,
): Format<undefined> {
  return formatOf(
    isCodec(first) ? fixedValue(nodeOf(first), value) : fixedBytes(patternBytes('bytes', first)),
  );
}

/** Bytes that are skipped on reading and written as zeros. To keep their content, use `bytes`. */
export function padding(byteLength: number): Format<undefined> {
  checkArgument('byteLength', byteLength, integer(0));
  return formatOf({
    isHidden: true,
    bits: byteLength * 8,
    parse(reader) {
      reader._cursor.checkAligned();
      reader.skip(byteLength);
    },
    emit: (writer) => writer.writeBytes(new Uint8Array(byteLength)),
  });
}

/**
 * Padding up to a multiple of `boundary` bytes; by default, to the end of a partly used byte. It
 * counts from the start of the whole value, or of the enclosing `sized` or `origin`.
 */
export function align(boundary: number = 1): Format<undefined> {
  checkArgument('boundary', boundary, integer(1));
  return formatOf({
    isHidden: true,
    parse({ _cursor: cursor }, { regionStart }) {
      const start = regionStart - cursor.origin;
      cursor.seek(start + Math.ceil((cursor.byteEnd - start) / boundary) * boundary, 0);
    },
    emit: (writer, _, { regionStart }) => writeAlignment(writer, regionStart, boundary),
  });
}

function fixedBytes(expected: Uint8Array): Node {
  return {
    isHidden: true,
    bits: expected.length * 8,
    parse(reader) {
      const start = position(reader._cursor);
      const found = reader.readBytes(expected.length);
      if (found.every((byte, index) => byte === expected[index])) return;
      throw invalidData(
        reader._cursor,
        start,
        `expected the bytes ${hexOf(expected)}, and found ${hexOf(found)}`,
      );
    },
    emit: (writer) => writer.writeBytes(expected),
  };
}

function fixedValue(node: Node, expected: unknown): Node {
  checkArgument('value', expected, [
    'a number, bigint, string or boolean',
    (value) => value !== undefined && typeof value !== 'object',
  ]);
  const show = (value: unknown): string =>
    Number.isInteger(value) && (value as number) > 9
      ? `0x${(value as number).toString(16)}`
      : describeValue(value);
  return {
    ...sameShape(node),
    isHidden: true,
    parse(reader, scope) {
      const start = position(reader._cursor);
      const found = node.parse(reader, scope);
      if (found === expected) return;
      throw invalidData(
        reader._cursor,
        start,
        `expected ${show(expected)}, and found ${show(found)}`,
      );
    },
    emit: (writer, _, scope) => node.emit(writer, expected, scope),
  };
}
