import { brandError, ZfError } from '../errors/zf-error';

/** The `code` of a {@link DefaultsError}. */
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
  /** The setting that raises the limit: `maxDepth`. */
  declare readonly option?: string;
  /** How many levels are allowed. */
  declare readonly limit?: number;
  /** The level at which merging stopped. */
  declare readonly actual?: number;
}
