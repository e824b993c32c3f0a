import { STRING } from '@zf/core/check';
import type { Cursor } from '../../cursor/cursor';
import { invalidArgument, invalidOption } from '../../errors/messages';
import { checkFunction, checkOptions, checkSynchronous } from '../../options/check';
import { atOffset, hexOf } from '../engine/errors';
import { formatOf } from '../engine/format';
import { layoutOf, type Slot } from '../engine/layout';
import { nodeOf, sameShape, type Field } from '../engine/node';
import type { Scope } from '../engine/scope';
import type { Session } from '../engine/session';
import type { AnyCodec, Format, Infer, InferInput } from '../engine/types';

/** The fields that a checksum covers. If it is among them, it counts as zeros. */
export interface ChecksumOptions {
  /** The first field. Defaults to the struct's first. */
  from?: string;
  /** The last field. Defaults to the one before the checksum, or if `from` is later, to the last. */
  to?: string;
}

/** A checksum, with the index of its field, and of the first that it covers and the one past those. */
export interface PlannedChecksum {
  name: string;
  index: number;
  first: number;
  end: number;
  compute(bytes: Uint8Array): unknown;
}

/**
 * A field of a struct that holds a checksum of its other fields. It is verified on reading, with
 * `CHECKSUM_MISMATCH`, and derived on writing.
 *
 * @example
 * ```ts
 * import { crc32 } from 'node:zlib';
 * import { bytes, checksum, struct, u32be, u8 } from '@zf/io/struct';
 *
 * const Block = struct({ data: bytes({ length: u8 }), crc: checksum(u32be, crc32) });
 * ```
 */
export function checksum<C extends AnyCodec>(
  codec: C,
  compute: (bytes: Uint8Array) => InferInput<C>,
  options: ChecksumOptions = {},
): Format<Infer<C>, Infer<C> | undefined> {
  const node = nodeOf(codec);
  checkFunction('compute', compute);
  checkOptions(options, { from: STRING, to: STRING });
  if (node.bits === undefined)
    throw invalidArgument('codec', 'a built-in codec of fixed size', codec);
  const refuse = ({ _cursor: cursor }: { _cursor: Cursor }): never => {
    throw cursor.error('INVALID_ARGUMENT', 'a checksum must be a field of a struct itself');
  };
  const { from, to } = options;
  return formatOf({
    ...sameShape(node),
    checksum: { node, compute, from, to },
    parse: refuse,
    emit: refuse,
  });
}

export function planChecksums(fields: readonly Field[]): PlannedChecksum[] {
  const indexOf = (option: string, name: string): number => {
    const index = fields.findIndex((field) => field.name === name);
    if (index < 0) throw invalidOption(option, 'the name of a field of the same struct', name);
    return index;
  };
  const planned = fields.flatMap(({ name, node }, index) => {
    if (!node.checksum) return [];
    const { from, to, compute } = node.checksum;
    const first = from === undefined ? 0 : indexOf('from', from);
    const defaultEnd = first >= index ? fields.length : index;
    const end = to === undefined ? defaultEnd : indexOf('to', to) + 1;
    if (end <= first) throw invalidOption('to', `a field that is not before ${from}`, to);
    return [{ name, index, first, end, compute }];
  });
  return coveredFirst(planned);
}

/** A checksum that another one covers has to be written before that one. */
function coveredFirst(checksums: PlannedChecksum[]): PlannedChecksum[] {
  if (checksums.length === 0) return [];
  const covers = (one: PlannedChecksum, other: PlannedChecksum): boolean =>
    one !== other && one.first <= other.index && other.index < one.end;
  const next = checksums.find((one) => !checksums.some((other) => covers(one, other)));
  if (!next) throw invalidArgument('checksums', 'in some order', 'covering each other');
  return [next, ...coveredFirst(checksums.filter((one) => one !== next))];
}

/** `bounds` holds the bit position of each field, and that of the struct's end. */
export function verifyChecksums(
  checksums: PlannedChecksum[],
  bounds: number[],
  cursor: Cursor,
  values: Record<string, unknown>,
  session: Session,
): void {
  for (const planned of checksums) {
    session.path[session.level - 1] = planned.name;
    const offsetOf = offsetsIn(bounds, cursor);
    const start = offsetOf(planned.first);
    const { offset, bit } = cursor;
    cursor.moveTo(start, 0);
    let bytes = cursor.takeBytes(offsetOf(planned.end) - start);
    cursor.moveTo(offset, bit);
    if (planned.first <= planned.index && planned.index < planned.end) {
      bytes = bytes
        .slice()
        .fill(0, offsetOf(planned.index) - start, offsetOf(planned.index + 1) - start);
    }
    const at = Math.floor((bounds[planned.index] ?? 0) / 8);
    const stored = show(values[planned.name]);
    const computed = show(compute(planned, bytes, cursor, at));
    if (stored === computed) continue;
    const problem = `the checksum is ${stored}, but the data gives ${computed}`;
    throw cursor.error('CHECKSUM_MISMATCH', problem, { offset: at });
  }
}

export function deferChecksums(
  checksums: PlannedChecksum[],
  bounds: number[],
  cursor: Cursor,
  slots: Map<string, Slot>,
  scope: Scope,
): void {
  const { session } = scope;
  for (const planned of checksums) {
    session.path[session.level - 1] = planned.name;
    layoutOf(scope).defer(() => {
      const offsetOf = offsetsIn(bounds, cursor);
      const bytes = cursor.copy(offsetOf(planned.first), offsetOf(planned.end));
      const value = compute(planned, bytes, cursor, Math.floor((bounds[planned.index] ?? 0) / 8));
      slots.get(planned.name)?.fill(value);
    });
  }
}

function compute(
  planned: PlannedChecksum,
  bytes: Uint8Array,
  cursor: Cursor,
  offset: number,
): unknown {
  return atOffset(cursor, offset, () => checkSynchronous('compute', planned.compute(bytes)));
}

/** Gives the cursor's offset of a field, by its index. */
function offsetsIn(bounds: number[], cursor: Cursor): (index: number) => number {
  return (index) => {
    const bits = bounds[index] ?? 0;
    if (bits % 8 === 0) return bits / 8 - cursor.origin;
    throw cursor.error('UNALIGNED', 'a checksum covers whole bytes', {
      offset: Math.floor(bits / 8),
    });
  };
}

function show(value: unknown): string {
  if (ArrayBuffer.isView(value))
    return hexOf(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  const isUnsigned = (typeof value === 'number' || typeof value === 'bigint') && value >= 0;
  return isUnsigned
    ? `0x${value.toString(16)}`
    : JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? Number(item) : item));
}
