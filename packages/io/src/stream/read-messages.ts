import { checkFunction } from '../options/check';
import type { Parse } from './attempt';
import { StreamReader } from './stream-reader';
import type { ByteSource, StreamOptions } from './types';

/**
 * Each message of a stream, however its bytes are chunked. An error, an abort or leaving the loop
 * early destroys the source.
 *
 * @example
 * ```ts
 * import { readMessages } from '@zf/io';
 *
 * const chunks = [Uint8Array.of(2, 104), Uint8Array.of(105)];
 * for await (const text of readMessages(chunks, (reader) => reader.readPrefixedString('UInt8'))) {
 *   console.log(text); // hi
 * }
 * ```
 */
export function readMessages<T>(
  source: ByteSource,
  parse: Parse<T>,
  options?: StreamOptions,
): AsyncGenerator<T, void, undefined> {
  checkFunction('parse', parse);
  return new StreamReader(source, options)._ownMessages(parse);
}
