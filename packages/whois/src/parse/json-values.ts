import { isPlainObject } from '@zf/core';

/** A JSON object from a server, whose members may be of any type. */
export type Json = Record<string, unknown>;

/** A string, trimmed. Null for an empty one or any other value. */
export function text(value: unknown): string | null {
  return (typeof value === 'string' && value.trim()) || null;
}

/** An array, or a lone value in place of one. */
export function list(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** The strings of a list. */
export function strings(value: unknown): string[] {
  return list(value).flatMap((item) => text(item) ?? []);
}

/** The objects of a list. */
export function objects(value: unknown): Json[] {
  return list(value).filter(isPlainObject);
}
