import { brandError, ZfError } from '@zf/core';

export type RegistryErrorCode =
  | 'NOT_FOUND'
  | 'IMMUTABLE'
  | 'ALREADY_EXISTS'
  | 'NOT_A_SUBREGISTRY'
  | 'INVALID_ARGUMENT'
  | 'INVALID_OPTION'
  | 'LIMIT_EXCEEDED';

export class RegistryError extends ZfError<
  RegistryErrorCode,
  Pick<RegistryError, 'path' | 'suggestion' | 'option' | 'limit' | 'actual'>
> {
  static {
    brandError(this, 'RegistryError');
  }

  /** The keys from the topmost registry down to the entry. */
  declare readonly path?: readonly string[];
  /** The full path of the existing key that is nearest to a missing one. */
  declare readonly suggestion?: string;
  declare readonly option?: string;
  declare readonly limit?: number;
  declare readonly actual?: number;
}
