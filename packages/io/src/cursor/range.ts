import type { Cursor } from './cursor';
import type { IoError } from '../errors/io-error';
import { mismatch } from '../errors/messages';

export const MAX_UINT64 = 2n ** 64n - 1n;
export const MAX_INT64 = 2n ** 63n - 1n;
export const MIN_INT64 = -(2n ** 63n);

// The `claim` functions check a value and then do as `Cursor.claim` does.

export function claimInt64(
  cursor: Cursor,
  value: bigint | number,
  min: bigint,
  max: bigint,
): number {
  checkBigInt(cursor, value, min, max);
  return cursor.claim(8);
}

/** Refuses a finite value that would be stored as infinity: one of `overflow` or beyond. */
export function claimFloat(cursor: Cursor, size: number, value: number, overflow: number): number {
  if (typeof value !== 'number') throw notANumber(cursor, value);
  if (Math.abs(value) >= overflow && Number.isFinite(value))
    throw overflows(cursor, value, overflow);
  return cursor.claim(size);
}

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

function exactBigInt(cursor: Cursor, value: number): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value);
  const code = typeof value === 'number' ? 'OUT_OF_RANGE' : 'INVALID_ARGUMENT';
  throw cursor.error(code, mismatch('value', 'a bigint or a safe integer', value));
}

function notInRange<T extends number | bigint>(
  cursor: Cursor,
  value: unknown,
  min: T,
  max: T,
): IoError {
  if (typeof value !== 'number' && typeof value !== typeof min) {
    return notANumber(cursor, value);
  }
  return cursor.error('OUT_OF_RANGE', mismatch('value', `an integer from ${min} to ${max}`, value));
}

export function notUInt(cursor: Cursor, size: number, value: unknown): IoError {
  return notInRange(cursor, value, 0, 256 ** size - 1);
}

export function notInt(cursor: Cursor, size: number, value: unknown): IoError {
  return notInRange(cursor, value, -(256 ** size) / 2, 256 ** size / 2 - 1);
}

export function notANumber(cursor: Cursor, value: unknown): IoError {
  return cursor.invalid('value', 'a number', value);
}

function overflows(cursor: Cursor, value: number, overflow: number): IoError {
  return cursor.error('OUT_OF_RANGE', mismatch('value', `below ${overflow} in magnitude`, value));
}
