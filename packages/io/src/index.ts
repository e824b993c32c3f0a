export { cp437 } from './charsets/cp437';
export { modifiedUtf8 } from './charsets/modified-utf8';
export type { Bytes } from './cursor/bytes';
export { IoError, type IoErrorCode } from './errors/io-error';
export type { LengthPrefix, Prefix, SignedLengthPrefix } from './numbers/length-prefix';
export type { BitOrder, Encoding, IoOptions } from './options/types';
export { RandomAccessReader, type RandomAccessOptions } from './ranges/random-access-reader';
export type { RandomAccessSource, RangeSource } from './ranges/range-source';
export { Reader } from './read/reader';
export { StringReader } from './read/string-reader';
export { readNumber, writeNumber, type ByteOrder, type NumberType } from './standalone/byte-order';
export * from './standalone/decode';
export { readUntil, type BytePattern, type ReadUntilOptions } from './standalone/delimiter';
export * from './standalone/encode';
export {
  readTypedArray,
  writeTypedArray,
  type TypedArray,
  type TypedArrayClass,
} from './standalone/typed-arrays';
export type { Parse } from './stream/attempt';
export { readMessages } from './stream/read-messages';
export { StreamReader } from './stream/stream-reader';
export { StreamWriter } from './stream/stream-writer';
export type { ByteSink, ByteSource, ReadOptions, StreamOptions } from './stream/types';
export type { HexOptions } from './text/hex';
export type { ReadCStringOptions, ReadStringOptions } from './text/read-string';
export type { WritePrefixedStringOptions, WriteStringOptions } from './text/write-string';
export type { WritePrefixedOptions } from './write/prefixed';
export { StringWriter } from './write/string-writer';
export { Writer, type WriterOptions } from './write/writer';
