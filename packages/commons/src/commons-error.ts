import { brandError, ZfError } from '@zf/core';
import type { RejectedRecipient } from './email/types';
import type { HttpResponse } from './http/response';

export type CommonsErrorCode =
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'MISSING_SETTING'
  | 'LIMIT_EXCEEDED'
  | 'TIMEOUT'
  | 'ABORTED'
  | 'MISSING_DEPENDENCY'
  | 'UNKNOWN_OPERATION'
  | 'INVALID_PLUGIN'
  | 'OPERATION_FAILED'
  | 'NOT_MOCKED'
  | 'MOCK_EXHAUSTED'
  | 'ASSERTION_FAILED'
  | 'FILE_FAILED'
  | 'UNSAFE_PATH'
  | 'UNDECODABLE'
  | 'UNENCODABLE'
  | 'COMMAND_FAILED'
  | 'TEMPLATE_NOT_FOUND'
  | 'TEMPLATE_FAILED'
  | 'MISSING_PARAMETER'
  | 'SEND_FAILED'
  | 'RECIPIENTS_REJECTED'
  | 'REQUEST_FAILED'
  | 'HTTP_STATUS'
  | 'INVALID_RESPONSE';

export type ErrorFields = Pick<
  CommonsError,
  | 'operation'
  | 'id'
  | 'path'
  | 'destination'
  | 'command'
  | 'url'
  | 'systemCode'
  | 'exitCode'
  | 'signal'
  | 'stderr'
  | 'status'
  | 'response'
  | 'accepted'
  | 'rejected'
  | 'parameter'
  | 'option'
  | 'limit'
  | 'actual'
  | 'file'
  | 'line'
  | 'column'
>;

/** An operation that failed or was refused, or a mock's assertion that does not hold. */
export class CommonsError extends ZfError<CommonsErrorCode, ErrorFields> {
  static {
    brandError(this, 'CommonsError');
  }

  /** The operation's name, such as `io_Read`, and its `setId`. */
  declare readonly operation?: string;
  declare readonly id?: string | null;
  declare readonly path?: string;
  declare readonly destination?: string;
  declare readonly command?: string;
  declare readonly url?: string;
  /** The code that the system or a library gave, such as `ENOENT`. */
  declare readonly systemCode?: string;
  declare readonly exitCode?: number;
  declare readonly signal?: string;
  /** The end of what a command wrote to standard error. */
  declare readonly stderr?: string;
  /** An HTTP status or an SMTP reply code. */
  declare readonly status?: number;
  /** Not enumerable, so that logging the error shows no cookie or body. */
  declare readonly response?: HttpResponse;
  declare readonly accepted?: readonly string[];
  declare readonly rejected?: readonly RejectedRecipient[];
  declare readonly parameter?: string;
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
  /** The place in a template, a plugin, a text file or a pattern. */
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
}

export function tooLarge(
  what: string,
  option: string,
  limit: number,
  actual: number,
): CommonsError {
  return new CommonsError(
    'LIMIT_EXCEEDED',
    `${what} has at least ${actual} bytes; ${option} is ${limit}`,
    { option, limit, actual },
  );
}

export function systemCodeOf(error: unknown): string | undefined {
  const code = (error as NodeJS.ErrnoException | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
