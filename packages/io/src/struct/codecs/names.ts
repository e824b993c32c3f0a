import { BOOLEAN, describeValue, RECORD } from '@zf/core/check';
import { invalidArgument, mismatch } from '../../errors/messages';
import { checkArgument, checkOptions } from '../../options/check';
import { formatOf } from '../engine/format';
import { nodeOf } from '../engine/node';
import type { Codec, Format } from '../engine/types';
import { converted } from './convert';

/** What `enumOf` does with a value that has no name. */
export interface EnumOptions<Open extends boolean> {
  /** Gives such a value as it is stored, instead of throwing. */
  allowUnknown?: Open;
}

/** A boolean for each flag, and the bits that have no name, if any are set. */
export type Flags<Name extends PropertyKey, Bits> = { [Key in Name]: boolean } & {
  /** The set bits that no mask covers. */
  otherBits?: Bits;
};

type NameOf<Names> = Extract<keyof Names, string>;

/**
 * A name for each stored value. `names` may be a TypeScript `enum`.
 *
 * @example
 * ```ts
 * import { enumOf, u8 } from '@zf/io/struct';
 *
 * enumOf(u8, { ping: 1, pong: 2 }).decode(Uint8Array.of(2)); // 'pong'
 * ```
 */
export function enumOf<
  T extends number | bigint | string,
  Names extends Record<string, number | bigint | string>,
  Open extends boolean = false,
>(
  codec: Codec<T, never>,
  names: Names,
  options: EnumOptions<Open> = {},
): Format<NameOf<Names> | (true extends Open ? T : never)> {
  const node = nodeOf(codec);
  checkArgument('names', names, RECORD);
  checkOptions(options, { allowUnknown: BOOLEAN });
  const entries = ownEntries(names);
  const values = new Map<unknown, unknown>(entries);
  // By text, so that 1 finds 1n. Of two names for one value, the first is given.
  const byValue = new Map(entries.toReversed().map(([name, value]) => [String(value), name]));
  const choices = entries.map(([name]) => name).join(', ');
  const isStoredText = entries.some(([, value]) => typeof value === 'string');
  return formatOf(
    converted(node, {
      decode(stored) {
        const name = byValue.get(String(stored));
        if (name !== undefined) return name;
        // Text that equals a name would be written back as that name's value.
        if (options.allowUnknown && !values.has(stored)) return stored;
        throw new Error(`${describeValue(stored)} is the value of none of ${choices}`);
      },
      encode(name) {
        if (values.has(name)) return values.get(name);
        if (options.allowUnknown && (isStoredText || typeof name !== 'string')) return name;
        throw new Error(mismatch('value', `one of ${choices}`, name));
      },
    }),
  );
}

/**
 * A boolean for each mask. Bits that no mask covers are kept in `otherBits`, and written back.
 *
 * @example
 * ```ts
 * import { flags, u8 } from '@zf/io/struct';
 *
 * flags(u8, { read: 4, write: 2, execute: 1 }).encode({ read: true, write: true }); // 6
 * ```
 */
export function flags<
  T extends number | bigint,
  Masks extends Record<string, number | bigint | string>,
>(
  codec: Codec<T, never>,
  masks: Masks,
): Format<Flags<NameOf<Masks>, T>, Partial<Flags<NameOf<Masks>, T>>> {
  const node = nodeOf(codec);
  checkArgument('masks', masks, RECORD);
  const named = new Map(ownEntries(masks).map(([name, mask]) => [name, maskOf(name, mask)]));
  let all = 0n;
  for (const [name, mask] of named) {
    if ((all & mask) !== 0n)
      throw invalidArgument(name, 'a mask that shares no bit with another', masks[name]);
    all |= mask;
  }
  return formatOf(
    converted(node, {
      decode(stored: number | bigint) {
        let rest = BigInt(stored);
        const value: Record<string, unknown> = {};
        for (const [name, mask] of named) {
          value[name] = (rest & mask) === mask;
          if (value[name]) rest ^= mask;
        }
        if (rest !== 0n) value.otherBits = typeof stored === 'bigint' ? rest : Number(rest);
        return value;
      },
      encode(value: Record<string, unknown>) {
        if (!RECORD[1](value)) throw new Error(mismatch('value', 'an object of flags', value));
        const { otherBits = 0, ...given } = value;
        let bits = BigInt(otherBits as number);
        for (const [name, isSet] of Object.entries(given)) {
          const mask = named.get(name);
          if (mask === undefined)
            throw new Error(`${name} is none of the flags ${[...named.keys()].join(', ')}`);
          if (isSet !== undefined && typeof isSet !== 'boolean')
            throw new Error(mismatch(name, 'true or false', isSet));
          if (isSet) bits |= mask;
        }
        return Number.isSafeInteger(Number(bits)) ? Number(bits) : bits;
      },
    }),
  );
}

function maskOf(name: string, mask: unknown): bigint {
  const isInteger = typeof mask === 'bigint' || Number.isSafeInteger(mask);
  if (isInteger && (mask as number) > 0 && name !== 'otherBits') return BigInt(mask as number);
  throw invalidArgument(name, 'a mask above 0 (for bit 31, write 2 ** 31)', mask);
}

/** Without the entries from number to name that TypeScript adds to an enum. */
function ownEntries<Value>(names: Record<string, Value>): [string, Value][] {
  const isReverse = (key: string, value: Value): boolean =>
    typeof value === 'string' && names[value] === Number(key);
  return Object.entries(names).filter(([key, value]) => !isReverse(key, value));
}
