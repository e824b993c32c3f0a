import { brandError, ZfError } from '../errors/zf-error';

export type DefaultsErrorCode = 'INVALID_ARGUMENT' | 'CYCLE' | 'LIMIT_EXCEEDED';

/** Options that cannot be stored or merged. */
export class DefaultsError extends ZfError<
  DefaultsErrorCode,
  Pick<DefaultsError, 'path' | 'option' | 'limit' | 'actual'>
> {
  static {
    brandError(this, 'DefaultsError');
  }

  /** The keys that lead to the offending value. */
  declare readonly path?: readonly string[];
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
}
