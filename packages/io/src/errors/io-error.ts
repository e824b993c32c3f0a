import { brandError, ZfError } from '@zf/core';

/** What went wrong. The README lists the cause of each. */
export type IoErrorCode =
  | 'SHORT_READ'
  | 'OUT_OF_RANGE'
  | 'UNALIGNED'
  | 'UNDECODABLE'
  | 'UNENCODABLE'
  | 'UNSUPPORTED_ENCODING'
  | 'UNKNOWN_SIZE'
  | 'INVALID_DATA'
  | 'CHECKSUM_MISMATCH'
  | 'NOT_LOADED'
  | 'LIMIT_EXCEEDED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'CLOSED'
  | 'ABORTED'
  | 'FILE_FAILED'
  | 'STREAM_FAILED';

/** The details that become fields of an `IoError`. */
export interface IoErrorDetails {
  file?: string;
  offset?: number;
  path?: string;
  wanted?: number;
  available?: number;
  encoding?: string;
  option?: string;
  limit?: number;
  actual?: number;
}

/** Bytes that cannot be read, or a value that cannot be written. */
export class IoError extends ZfError<IoErrorCode, IoErrorDetails> {
  static {
    brandError(this, 'IoError');
  }

  /** The path, for a file opened by path. */
  declare readonly file?: string;
  /** In bytes from the start of the whole source, even inside a sub-reader or a message. */
  declare readonly offset?: number;
  /** The field of a struct, such as `chunks[2].crc`. */
  declare readonly path?: string;
  /** The bytes that a short read wanted. */
  declare readonly wanted?: number;
  /** The bytes that were left at a short read. */
  declare readonly available?: number;
  /** The encoding that is unknown, or that the text or bytes do not fit. */
  declare readonly encoding?: string;
  /** The option that is wrong, or that sets the limit which was passed. */
  declare readonly option?: string;
  /** The limit that was passed. */
  declare readonly limit?: number;
  /** The amount that passed the limit. */
  declare readonly actual?: number;
}
