import type { Cursor } from '../cursor/cursor';

/** The type of the number that gives a length in bytes. */
export type LengthPrefix = 'UInt8' | `UInt${16 | 24 | 32 | 64}${'LE' | 'BE'}` | 'VarUInt';

/** A prefix's methods, and the bytes that it takes at least. */
export interface Prefix {
  size: number;
  read: `read${LengthPrefix}`;
  write: `write${LengthPrefix}`;
}

const SIZES: Record<LengthPrefix, number> = {
  UInt8: 1,
  UInt16LE: 2,
  UInt16BE: 2,
  UInt24LE: 3,
  UInt24BE: 3,
  UInt32LE: 4,
  UInt32BE: 4,
  UInt64LE: 8,
  UInt64BE: 8,
  VarUInt: 1,
};

const PREFIXES = new Map(
  Object.entries(SIZES).map(([type, size]) => [
    type,
    { size, read: `read${type}`, write: `write${type}` } as Prefix,
  ]),
);

export function findPrefix(cursor: Cursor, type: LengthPrefix): Prefix {
  const prefix = PREFIXES.get(type);
  if (prefix) return prefix;
  throw cursor.invalid('type', `one of ${Object.keys(SIZES).join(', ')}`, type);
}
