import type { SymmetricAlgorithm } from '../crypto/algorithms';
import type { CryptXmlError } from '../support/error';
import type { Key } from '../keys/import';

/** A key that may be the right one. */
export interface Candidate {
  key: Buffer;
  /** The user's key that led to it. */
  holder: Key;
  /** False for a stand-in, which is to be used and then rejected whatever comes of it. */
  isValid: boolean;
}

/** What came of following one route to a key. */
export interface Outcome {
  candidates: Candidate[];
  /** The route is plainly meant for one of the user's keys, so a failure is no mere mismatch. */
  isAddressed: boolean;
  problem?: CryptXmlError;
}

export function candidate(key: Buffer, holder: Key): Candidate {
  return { key, holder, isValid: true };
}

/**
 * The keys worth trying for something that names its key. A name is only a hint, except that CBC
 * cannot always tell a wrong key, and so is never tried with one that has another name.
 */
export function byName<Held extends Key>(
  keys: Held[],
  names: readonly string[],
  use: SymmetricAlgorithm,
): { keys: Held[]; isAddressed: boolean } {
  const named = keys.filter(({ name }) => name !== undefined && names.includes(name));
  const others = keys.filter((key) => !named.includes(key));
  const isAddressed = named.length > 0;
  if (use.mode !== 'cbc' || names.length === 0) return { keys: [...named, ...others], isAddressed };
  return { keys: isAddressed ? named : others.filter(({ name }) => !name), isAddressed };
}
