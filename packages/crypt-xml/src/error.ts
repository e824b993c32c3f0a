import { brandError, ZfError } from '@zf/core';

export type CryptXmlErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'INVALID_KEY'
  | 'UNDECODABLE'
  | 'UNENCODABLE'
  | 'UNSUPPORTED_ENCODING'
  | 'MALFORMED_XML'
  | 'INVALID_MARK'
  | 'INVALID_XPATH'
  | 'NO_MATCH'
  | 'AMBIGUOUS_MATCH'
  | 'MALFORMED_ENCRYPTION'
  | 'UNSUPPORTED_ALGORITHM'
  | 'LEGACY_ALGORITHM'
  | 'EXTERNAL_REFERENCE'
  | 'NO_MATCHING_KEY'
  | 'DECRYPTION_FAILED'
  | 'NOT_XML'
  | 'PROVIDER_FAILED'
  | 'MISSING_RECIPIENT'
  | 'NOT_SIGNED'
  | 'INVALID_SIGNATURE'
  | 'UNSIGNABLE'
  | 'LIMIT_EXCEEDED'
  | 'TIMEOUT'
  | 'ABORTED';

export type ErrorDetails = Pick<
  CryptXmlError,
  'line' | 'column' | 'path' | 'recipients' | 'algorithm' | 'option' | 'limit' | 'actual'
>;

/** Every failure of this package. Neither its message nor its fields hold secret text. */
export class CryptXmlError extends ZfError<CryptXmlErrorCode, ErrorDetails> {
  static {
    brandError(this, 'CryptXmlError');
  }

  declare readonly line?: number;
  declare readonly column?: number;
  /** An XPath to the element concerned. */
  declare readonly path?: string;
  /** Whom the node is encrypted for, or whose keys are missing. */
  declare readonly recipients?: readonly string[];
  declare readonly algorithm?: string;
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
}

export function hasCode(error: unknown, ...codes: CryptXmlErrorCode[]): error is CryptXmlError {
  return error instanceof CryptXmlError && codes.includes(error.code);
}

/** The same error, with words put before its message and more details. */
export function prefixError(
  prefix: string,
  error: CryptXmlError,
  details: ErrorDetails = {},
): CryptXmlError {
  const { code, ...fields } = error;
  return new CryptXmlError(code, prefix + error.message, {
    ...fields,
    ...details,
    cause: error.cause,
  });
}

export function invalidOption(option: string, problem: string): CryptXmlError {
  return new CryptXmlError('INVALID_OPTION', `${option} ${problem}`, { option });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new CryptXmlError('ABORTED', 'aborted', { cause: signal.reason });
}

/** Shortens text that a document supplied, for use in a message. */
export function excerpt(text: string): string {
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}
