export { IoError, type IoErrorCode } from './errors/io-error';
export { array, type ArrayOptions } from './struct/codecs/array';
export { bit, bits, bool, signedBits } from './struct/codecs/bits';
export { choice, union, type UnionInput, type UnionValue } from './struct/codecs/branches';
export {
  bytes,
  typedArray,
  type BytesOptions,
  type TypedArrayOptions,
} from './struct/codecs/bytes';
export { checksum, type ChecksumOptions } from './struct/codecs/checksum';
export { compile } from './struct/codecs/compile';
export { codec, computed, recursive, transform, type Conversion } from './struct/codecs/convert';
export { align, magic, padding } from './struct/codecs/filler';
export { enumOf, flags, type EnumOptions, type Flags } from './struct/codecs/names';
export * from './struct/codecs/numbers';
export { nullable, optional, type OptionalOptions } from './struct/codecs/optional';
export { bitOrder, byteOrder } from './struct/codecs/order';
export { origin, pointer, type Lazy, type PointerOptions } from './struct/codecs/pointer';
export { sized } from './struct/codecs/sized';
export {
  cstring,
  guid,
  string,
  type CStringOptions,
  type StringOptions,
} from './struct/codecs/string';
export { struct, type StructInput, type StructValue } from './struct/codecs/struct';
export type {
  AnyCodec,
  Codec,
  Context,
  DecodeOptions,
  EncodeOptions,
  Fields,
  Format,
  FromFields,
  Infer,
  InferInput,
  Length,
  LengthOptions,
  Limits,
} from './struct/engine/types';
