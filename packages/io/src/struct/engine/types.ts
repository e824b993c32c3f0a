import type { Bytes } from '../../cursor/bytes';
import type { IoOptions } from '../../options/types';
import type { Reader } from '../../read/reader';
import type { Writer, WriterOptions } from '../../write/writer';

/** The earlier fields of the enclosing structs, by name. The nearest struct's come first. */
export type Fields = Readonly<Record<string, unknown>>;

/** Where a codec is. A hand-written codec passes it on to the codecs that it calls. */
export interface Context {
  /** The fields that come before. */
  readonly fields: Fields;
}

/** Anything that reads a value and writes one. `In` is what may be written, if that is more. */
export interface Codec<T, In = T> {
  /** Reads one value at the cursor. */
  read(reader: Reader, context: Context): T;
  /** Writes one value at the cursor. It may be called again if an earlier length grows. */
  write(writer: Writer, value: In, context: Context): unknown;
}

/** A codec of any type. */
export type AnyCodec = Codec<unknown, never>;

/** Bounds on what damaged or hostile data can make one call do. */
export interface Limits {
  /** How deep `recursive` may nest. Defaults to 500. */
  maxDepth?: number;
  /**
   * The array items and followed pointers of one read, where a pointer also counts once for each
   * 64 bytes behind it. Defaults to a million plus eight per byte of input, and at most 16 million.
   */
  maxItems?: number;
}

/** The options of `decode` and `explain`. */
export interface DecodeOptions extends IoOptions, Limits {
  /** Ignores bytes after the value, which otherwise throw `INVALID_DATA`. */
  allowTrailing?: boolean;
}

/** The options of `encode`. */
export interface EncodeOptions extends WriterOptions, Pick<Limits, 'maxDepth'> {}

/**
 * A codec that this package made. Its methods can be passed around without their object.
 * `Derived` names the fields of an enclosing struct that it fills in on writing.
 */
export interface Format<T, In = T, Derived extends string = never> {
  /** Reads one value at the cursor. If it throws, the cursor has not moved. */
  read(reader: Reader, context?: Context | Limits): T;
  /** Writes one value at the cursor. If it throws, what it appended is removed. */
  write(writer: Writer, value: In, context?: Context | Limits): void;
  /** Reads all of `bytes` as one value. Byte fields in the result are views of them. */
  decode(bytes: Bytes, options?: DecodeOptions): T;
  /** Gives the bytes of one value. */
  encode(value: In, options?: EncodeOptions): Uint8Array<ArrayBuffer>;
  /** A hex dump with each field's path and value. Bad data gives the dump so far, and the error. */
  explain(bytes: Bytes, options?: DecodeOptions): string;
  /** Only for type inference; it does not exist at run time. */
  readonly '~derived'?: Derived;
}

/** The type that a codec reads. */
export type Infer<C extends AnyCodec> = ReturnType<C['read']>;

/** The type that a codec writes, in which derived fields may be left out. */
export type InferInput<C extends AnyCodec> = Parameters<C['write']>[1];

/** The outer fields that a codec fills in on writing. */
export type DerivedBy<C> = C extends { readonly '~derived'?: infer Name }
  ? Extract<Name, string>
  : never;

/** A codec with the same types as `C`. */
export type Like<C extends AnyCodec> = Format<Infer<C>, InferInput<C>, DerivedBy<C>>;

// The parameter of a method may be narrowed, as in `(fields: { width: number }) => ...`.
/** A function of the earlier fields. Annotate its parameter with those that it uses. */
export type FromFields<T> = { get(fields: Fields): T }['get'];

/**
 * Where a length, count or offset comes from: a constant, a codec that stores it just before the
 * data, the name of an earlier field, or a function of the earlier fields. On writing, a stored or
 * named one is derived from the data, and the others are checked against it.
 */
export type Length = number | Codec<number | bigint, number> | string | FromFields<number | bigint>;

/** An option that gives a length. */
export interface LengthOptions<L extends Length = Length> {
  /** Where the length comes from. */
  length?: L;
  /** Is added to that number to give the length: -4 for a 4-byte length that counts itself. */
  adjust?: number;
}
