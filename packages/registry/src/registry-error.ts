import { brandError, ZfError } from '@zf/core';

/** The `code` of a {@link RegistryError}. */
export type RegistryErrorCode =
  | 'NOT_FOUND'
  | 'IMMUTABLE'
  | 'ALREADY_EXISTS'
  | 'NOT_A_SUBREGISTRY'
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'LIMIT_EXCEEDED';

/** A missing or immutable entry, or a wrong argument. Branch on its `code`. */
export class RegistryError extends ZfError<
  RegistryErrorCode,
  Pick<RegistryError, 'path' | 'suggestion' | 'option' | 'limit' | 'actual'>
> {
  static {
    brandError(this, 'RegistryError');
  }

  /** The keys that lead to the entry, from the nearest registry above it that was made with `new`. */
  declare readonly path?: readonly string[];
  /** The full path of the existing key that is nearest to a missing one. */
  declare readonly suggestion?: string;
  /** The option that is wrong, or that raises the limit. */
  declare readonly option?: string;
  /** How many keys a path may have. */
  declare readonly limit?: number;
  /** How many keys the path has. */
  declare readonly actual?: number;
}
