import { describeValue } from '@zf/core/check';
import { IoError, type IoErrorCode, type IoErrorDetails } from './io-error';

/** An error whose message starts with its file and offset, as far as they are known. */
export function errorAt(
  code: IoErrorCode,
  problem: string,
  { file, ...details }: IoErrorDetails & { cause?: unknown },
): IoError {
  const offset = details.offset === undefined ? '' : `offset ${details.offset}: `;
  if (file === undefined) return new IoError(code, offset + problem, details);
  return new IoError(code, `${file}: ${offset}${problem}`, { file, ...details });
}

export function shortRead(
  wanted: number,
  available: number,
  place: Pick<IoErrorDetails, 'file' | 'offset'>,
): IoError {
  const problem = `wanted ${byteCount(wanted)}, with ${available} left`;
  return errorAt('SHORT_READ', problem, { ...place, wanted, available });
}

export function limitExceeded(
  option: string,
  limit: number,
  actual: number,
  place: Pick<IoErrorDetails, 'file' | 'offset'>,
): IoError {
  const problem = `this needs ${byteCount(actual)} in memory, and ${option} is ${limit}`;
  return errorAt('LIMIT_EXCEEDED', problem, { ...place, option, limit, actual });
}

export function invalidArgument(name: string, expected: string, value: unknown): IoError {
  return new IoError('INVALID_ARGUMENT', mismatch(name, expected, value));
}

export function invalidOption(option: string, expected: string, value: unknown): IoError {
  return new IoError('INVALID_OPTION', mismatch(option, expected, value), { option });
}

export function mismatch(name: string, expected: string, value: unknown): string {
  return `${name} must be ${expected}, not ${describeValue(value)}`;
}

function byteCount(count: number): string {
  return count === 1 ? '1 byte' : `${count} bytes`;
}
