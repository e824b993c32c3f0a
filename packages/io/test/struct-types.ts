// The types that descriptions infer. `tsc` checks this file, and nothing runs it.
import type { Reader, Writer } from '../src/index';
import * as s from '../src/struct';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function reads<Expected>(): <C extends s.AnyCodec>(
  codec: C,
  ...wrongType: Same<s.Infer<C>, Expected> extends true ? [] : [never]
) => void;

const Packet = s.struct({ id: s.u16be, items: s.array(s.u8, { length: s.u8 }) });
reads<{ id: number; items: number[] }>()(Packet);
reads<{ id: number; items: number[] }>()(s.compile(Packet));
// @ts-expect-error The check itself can fail.
reads<{ id: string; items: number[] }>()(Packet);
// @ts-expect-error A field is missing.
Packet.encode({ items: [] });

const Derived = s.struct({
  signature: s.magic('AB'),
  count: s.u8,
  inner: s.struct({ items: s.array(s.u64le, { length: 'count' }) }),
  note: s.optional(s.cstring(), { when: ({ count }) => count === 1 }),
  area: s.computed(({ count }: { count: number }) => count ** 2),
  sum: s.checksum(s.u8, (bytes) => bytes.length),
});
reads<{
  count: number;
  inner: { items: bigint[] };
  note: string | undefined;
  area: number;
  sum: number;
}>()(Derived);
Derived.encode({ inner: { items: [1, 2n] } });
Derived.encode(Derived.decode(new Uint8Array()));

reads<'a' | 'b'>()(s.enumOf(s.u8, { a: 1, b: 2 }));
reads<'a' | number>()(s.enumOf(s.u8, { a: 1 }, { allowUnknown: true }));
reads<{ kind: 'a' }>()(s.struct({ kind: s.enumOf(s.u8, { a: 1 }) }));
reads<{ tag: 1; value: number } | { tag: 2; value: string }>()(
  s.union(s.u8, { 1: s.u8, 2: s.cstring() }),
);
reads<{ tag: 1; value: number } | { tag: null; unknownTag: number; value: Uint8Array }>()(
  s.union(s.u8, { 1: s.u8 }, s.bytes()),
);
reads<{ a: number; b: number | bigint }>()(
  s.struct({ a: s.u8, b: s.choice('a', { 1: s.u8, 2: s.u64be }) }),
);
reads<{ at: s.Lazy<string> | null; now: string }>()(
  s.struct({
    at: s.pointer(s.cstring(), { offset: s.u8, lazy: true, nullable: true }),
    now: s.pointer(s.cstring(), { offset: s.u8 }),
  }),
);
reads<{ day: Date }>()(
  s.struct({
    day: {
      read: (reader: Reader) => new Date(reader.readUInt8()),
      write: (writer: Writer, day: Date) => writer.writeUInt8(+day),
    },
  }),
);
export const samples: Float32Array = s
  .typedArray(Float32Array, { order: 'LE' })
  .decode(new Uint8Array());

interface Tree {
  children: Tree[];
}
const Tree: s.Format<Tree> = s.struct({
  children: s.array(
    s.recursive(() => Tree),
    { length: s.u8 },
  ),
});
