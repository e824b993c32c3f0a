import type { Cursor } from '../cursor/cursor';
import { FLOAT16_OVERFLOW, toFloat16 } from './float16';
import { checkBigInt, checkFloat, checkInteger } from './range';

const FLOAT32_OVERFLOW = 2 ** 128 - 2 ** 103;

export function putInt8(cursor: Cursor, value: number, min: number, max: number): void {
  checkInteger(cursor, value, min, max);
  const at = cursor.claim(1);
  cursor.view.setInt8(at, value);
}

export function putInt16(
  cursor: Cursor,
  value: number,
  min: number,
  max: number,
  le: boolean,
): void {
  checkInteger(cursor, value, min, max);
  const at = cursor.claim(2);
  cursor.view.setInt16(at, value, le);
}

export function putInt24(
  cursor: Cursor,
  value: number,
  min: number,
  max: number,
  le: boolean,
): void {
  checkInteger(cursor, value, min, max);
  const at = cursor.claim(3);
  cursor.view.setInt16(le ? at : at + 1, value, le);
  cursor.view.setInt8(le ? at + 2 : at, value >> 16);
}

export function putInt32(
  cursor: Cursor,
  value: number,
  min: number,
  max: number,
  le: boolean,
): void {
  checkInteger(cursor, value, min, max);
  const at = cursor.claim(4);
  cursor.view.setInt32(at, value, le);
}

export function putInt64(
  cursor: Cursor,
  value: bigint | number,
  min: bigint,
  max: bigint,
  le: boolean,
): void {
  const big = checkBigInt(cursor, value, min, max);
  const at = cursor.claim(8);
  cursor.view.setBigInt64(at, big, le);
}

export function putFloat16(cursor: Cursor, value: number, le: boolean): void {
  checkFloat(cursor, value, FLOAT16_OVERFLOW);
  const at = cursor.claim(2);
  cursor.view.setUint16(at, toFloat16(value), le);
}

export function putFloat(cursor: Cursor, value: number, le: boolean): void {
  checkFloat(cursor, value, FLOAT32_OVERFLOW);
  const at = cursor.claim(4);
  cursor.view.setFloat32(at, value, le);
}

export function putDouble(cursor: Cursor, value: number, le: boolean): void {
  if (typeof value !== 'number') throw cursor.invalid('value', 'a number', value);
  const at = cursor.claim(8);
  cursor.view.setFloat64(at, value, le);
}
