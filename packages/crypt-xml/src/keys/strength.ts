import type { KeyObject } from 'node:crypto';
import { invalidKey } from '../support/error';

export function requireStrongRsa(key: KeyObject, allowLegacy: boolean): void {
  const bits = key.asymmetricKeyDetails?.modulusLength ?? Infinity;
  // Below 1,024 bits a key is too short even to hold a padded data key.
  if (bits >= (allowLegacy ? 1024 : 2048)) return;
  throw invalidKey(`is an RSA key of ${bits} bits; use one of 2048 or more`);
}
