import { messageOf } from '@zf/core';
import type { Cursor } from '../../cursor/cursor';
import { IoError } from '../../errors/io-error';

/** The field names and array indexes that lead to a value. */
export type Path = (string | number)[];

const MAX_SHOWN_PATH = 200;

export function formatPath(path: Path): string {
  const parts = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return key.startsWith('(') ? ` ${key}` : `.${key}`;
  });
  return parts.join('').replace(/^[. ]/, '');
}

export function invalidData(cursor: Cursor, offset: number, problem: string): IoError {
  return cursor.error('INVALID_DATA', problem, { offset });
}

/** Runs the user's code, and gives an error of its own the offset of the value in hand. */
export function atOffset<T>(cursor: Cursor, offset: number, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw asIoError(error, cursor, offset);
  }
}

/** The error with the field's path in its message. */
export function withPath(thrown: unknown, path: Path, cursor: Cursor): IoError {
  const error = asIoError(thrown, cursor, cursor.origin + cursor.offset);
  if (path.length === 0) return error;
  const { code, ...details } = { ...error };
  const file =
    error.file !== undefined && error.message.startsWith(error.file) ? `${error.file}: ` : '';
  // A hand-written codec may have called another without its context, which made a path of its own.
  const inner = error.path ?? '';
  const problem = error.message.slice(file.length + (inner ? shorten(inner).length + 2 : 0));
  const whole = formatPath(path) + (inner === '' || inner.startsWith('[') ? inner : `.${inner}`);
  const offset = error.offset ?? cursor.origin + cursor.offset;
  return new IoError(code, `${file}${shorten(whole)}: ${problem}`, {
    ...details,
    offset,
    path: whole,
    cause: error.cause,
  });
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

function asIoError(cause: unknown, cursor: Cursor, offset: number): IoError {
  if (cause instanceof IoError) return cause;
  const message = messageOf(cause);
  const isTooDeep = /call stack size|too much recursion/.test(message);
  return cursor.error(isTooDeep ? 'LIMIT_EXCEEDED' : 'INVALID_DATA', message, { offset, cause });
}

function shorten(path: string): string {
  const half = MAX_SHOWN_PATH / 2;
  return path.length > MAX_SHOWN_PATH ? `${path.slice(0, half)}…${path.slice(-half)}` : path;
}
