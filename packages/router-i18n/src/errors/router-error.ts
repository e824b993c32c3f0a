import { brandError, ZfError } from '@zf/core';

export type RouterErrorCode =
  | 'INVALID_PATTERN'
  | 'INVALID_OPTION'
  | 'INVALID_ARGUMENT'
  | 'MISSING_PARAMETER'
  | 'INVALID_PARAMETER'
  | 'UNKNOWN_ROUTE'
  | 'DUPLICATE_ROUTE'
  | 'UNKNOWN_LOCALE'
  | 'NO_TRANSLATOR'
  | 'LOAD_FAILED'
  | 'LIMIT_EXCEEDED'
  | 'TIMEOUT'
  | 'ABORTED';

/** A route that cannot be defined or assembled. A path that does not match is never an error. */
export class RouterError extends ZfError<
  RouterErrorCode,
  Pick<
    RouterError,
    'route' | 'pattern' | 'offset' | 'parameter' | 'locale' | 'option' | 'limit' | 'actual'
  >
> {
  static {
    brandError(this, 'RouterError');
  }

  /** The route's name in its router. */
  declare readonly route?: string;
  declare readonly pattern?: string;
  /** The index in `pattern` of the offending character. */
  declare readonly offset?: number;
  declare readonly parameter?: string;
  declare readonly locale?: string;
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
}
