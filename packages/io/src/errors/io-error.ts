import { brandError, ZfError } from '@zf/core';

export type IoErrorCode =
  | 'SHORT_READ'
  | 'OUT_OF_RANGE'
  | 'UNALIGNED'
  | 'UNDECODABLE'
  | 'UNENCODABLE'
  | 'UNSUPPORTED_ENCODING'
  | 'UNKNOWN_SIZE'
  | 'LIMIT_EXCEEDED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'CLOSED'
  | 'ABORTED'
  | 'FILE_FAILED'
  | 'STREAM_FAILED';

export interface IoErrorDetails {
  file?: string;
  offset?: number;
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
  /** The bytes that a short read wanted, and those that were left. */
  declare readonly wanted?: number;
  declare readonly available?: number;
  declare readonly encoding?: string;
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
}
