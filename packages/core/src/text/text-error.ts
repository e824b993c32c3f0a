import { brandError, ZfError } from '../errors/zf-error';

export type TextErrorCode = 'UNSUPPORTED_ENCODING' | 'UNDECODABLE' | 'UNENCODABLE';

/** Bytes that are not text in their encoding, or text that an encoding cannot hold. */
export class TextError extends ZfError<TextErrorCode, Pick<TextError, 'encoding' | 'line'>> {
  static {
    brandError(this, 'TextError');
  }

  declare readonly encoding: string;
  declare readonly line?: number;
}

/** The number of the line that `text` ends on. */
export function lastLine(text: string): number {
  return text.split(/\r\n?|\n/).length;
}
