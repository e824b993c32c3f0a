import type { Cursor } from '../cursor/cursor';
import type { IoError } from '../errors/io-error';
import { mismatch } from '../errors/messages';

export const MAX_UINT64 = 2n ** 64n - 1n;
export const MAX_INT64 = 2n ** 63n - 1n;
export const MIN_INT64 = -(2n ** 63n);

export function checkInteger(cursor: Cursor, value: number, min: number, max: number): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    throw notInRange(cursor, value, min, max);
  }
}

/** The value as a bigint. A number is taken only while it is exact. */
export function checkBigInt(
  cursor: Cursor,
  value: bigint | number,
  min: bigint,
  max: bigint,
): bigint {
  const big = typeof value === 'bigint' ? value : exactBigInt(cursor, value);
  if (big < min || big > max) throw notInRange(cursor, value, min, max);
  return big;
}

/** Refuses a finite value that would be stored as infinity: one of `overflow` or beyond. */
export function checkFloat(cursor: Cursor, value: number, overflow: number): void {
  if (typeof value !== 'number') throw cursor.invalid('value', 'a number', value);
  if (Math.abs(value) >= overflow && Number.isFinite(value)) {
    throw cursor.error('OUT_OF_RANGE', mismatch('value', `within ±${overflow}`, value));
  }
}

function exactBigInt(cursor: Cursor, value: number): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value);
  const code = typeof value === 'number' ? 'OUT_OF_RANGE' : 'INVALID_ARGUMENT';
  throw cursor.error(code, mismatch('value', 'a bigint or a safe integer', value));
}

export function notInRange<T extends number | bigint>(
  cursor: Cursor,
  value: unknown,
  min: T,
  max: T,
): IoError {
  if (typeof value !== 'number' && typeof value !== typeof min) {
    return cursor.invalid('value', 'a number', value);
  }
  return cursor.error('OUT_OF_RANGE', mismatch('value', `an integer from ${min} to ${max}`, value));
}
