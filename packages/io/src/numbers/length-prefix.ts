import type { Cursor } from '../cursor/cursor';
import { checkKeys, flagOption } from '../options/check';

/** The type of an unsigned number that gives a length in bytes. */
export type LengthPrefix = 'UInt8' | `UInt${16 | 24 | 32 | 64}${'LE' | 'BE'}` | 'VarUInt';

/** The type of a signed number that gives a length in bytes. A negative length throws. */
export type SignedLengthPrefix =
  'Int8' | `Int${16 | 24 | 32 | 64}${'LE' | 'BE'}` | 'VarInt' | 'ZigZag';

/** A length prefix: its type alone, or with `includesSelf` if the length counts its own bytes. */
export type Prefix =
  | LengthPrefix
  | SignedLengthPrefix
  | {
      /** The type of the number. */
      type: LengthPrefix | SignedLengthPrefix;
      /** Whether it counts its own bytes as well as the body's. */
      includesSelf?: boolean;
    };

type PrefixType = LengthPrefix | SignedLengthPrefix;

/** The types of integer that have a fixed width. */
export type FixedPrefix = Exclude<
  LengthPrefix | SignedLengthPrefix,
  'VarUInt' | 'VarInt' | 'ZigZag'
>;

/** How a prefix is stored. */
export interface PrefixFormat {
  /** The bytes that it takes at least. */
  size: number;
  /** The index of the byte that holds a length below 128, with the others zero. Else -1. */
  lowByte: number;
  /** The lengths that a varint holds in one byte. Infinity for a fixed width. */
  oneByteRange: number;
  includesSelf: boolean;
  read: `read${PrefixType}`;
  write: `write${PrefixType}`;
}

function createFormats(): Map<unknown, PrefixFormat> {
  const formats = new Map<unknown, PrefixFormat>();
  const add = (type: string, size: number, lowByte: number, oneByteRange = Infinity): void => {
    const methods = { read: `read${type}`, write: `write${type}` };
    formats.set(type, {
      size,
      lowByte,
      oneByteRange,
      includesSelf: false,
      ...methods,
    } as PrefixFormat);
  };
  for (const kind of ['UInt', 'Int']) {
    add(`${kind}8`, 1, 0);
    for (const size of [2, 3, 4, 8]) {
      add(`${kind}${size * 8}LE`, size, 0);
      add(`${kind}${size * 8}BE`, size, size - 1);
    }
  }
  add('VarUInt', 1, 0, 128);
  add('VarInt', 1, -1, 64);
  add('ZigZag', 1, -1, 64);
  return formats;
}

const FORMATS = /* @__PURE__ */ createFormats();

// A format mostly keeps to one type, and comparing with the last costs far less than a lookup.
let lastType: Prefix = 'UInt8';
let lastFormat: PrefixFormat | undefined;

export function findPrefix(cursor: Cursor, prefix: Prefix): PrefixFormat {
  return prefix === lastType && lastFormat !== undefined ? lastFormat : lookUp(cursor, prefix);
}

function lookUp(cursor: Cursor, prefix: Prefix): PrefixFormat {
  if (typeof prefix === 'object' && prefix !== null) {
    checkKeys(prefix, ['type', 'includesSelf']);
    const includesSelf = flagOption('includesSelf', prefix.includesSelf, false);
    return { ...findPrefix(cursor, prefix.type), lowByte: -1, includesSelf };
  }
  const format = FORMATS.get(prefix);
  if (!format) throw cursor.invalid('type', `one of ${[...FORMATS.keys()].join(', ')}`, prefix);
  lastType = prefix;
  return (lastFormat = format);
}

/** The bytes that the prefix of a body of `length` bytes takes. */
export function prefixSize(format: PrefixFormat, length: number): number {
  let { size, oneByteRange: range } = format;
  for (; length + (format.includesSelf ? size : 0) >= range; range *= 128) size++;
  return size;
}
