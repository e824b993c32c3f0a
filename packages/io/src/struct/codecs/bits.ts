import { integer } from '@zf/core/check';
import { checkArgument } from '../../options/check';
import { invalidData } from '../engine/errors';
import { formatOf } from '../engine/format';
import { position } from '../engine/node';
import type { Format } from '../engine/types';

/** An unsigned field of 1 to 53 bits. The fields around it must add up to whole bytes. */
export function bits(count: number): Format<number> {
  checkArgument('count', count, integer(1, 53));
  return formatOf({
    bits: count,
    parse: (reader) => reader.readBits(count),
    emit: (writer, value: number) => writer.writeBits(value, count),
  });
}

/** A two's complement field of 1 to 53 bits. */
export function signedBits(count: number): Format<number> {
  checkArgument('count', count, integer(1, 53));
  return formatOf({
    bits: count,
    parse: (reader) => reader.readSignedBits(count),
    emit: (writer, value: number) => writer.writeSignedBits(value, count),
  });
}

/** One bit, as a boolean. */
export const bit: Format<boolean> = boolean(1);

/** One byte that is 0 or 1, as a boolean. Any other value throws. */
export const bool: Format<boolean> = boolean(8);

function boolean(size: number): Format<boolean> {
  return formatOf({
    bits: size,
    parse(reader) {
      const value = size === 8 ? reader.readUInt8() : reader.readBits(size);
      if (value <= 1) return value === 1;
      throw invalidData(
        reader._cursor,
        position(reader._cursor) - 1,
        `a boolean is 0 or 1, not ${value}`,
      );
    },
    emit(writer, value) {
      if (typeof value !== 'boolean') throw writer._cursor.invalid('value', 'true or false', value);
      if (size === 8) writer.writeUInt8(Number(value));
      else writer.writeBits(Number(value), size);
    },
  });
}
