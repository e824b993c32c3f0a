import { describeValue, RECORD } from '@zf/core/check';
import type { Cursor } from '../../cursor/cursor';
import { checkArgument } from '../../options/check';
import { invalidData } from '../engine/errors';
import { formatOf } from '../engine/format';
import { layoutOf } from '../engine/layout';
import { needsOf, nodeOf, position, type Node } from '../engine/node';
import { evaluate, indicatorOf, SELECTOR } from '../engine/quantity';
import { parseTraced } from '../engine/trace';
import type {
  AnyCodec,
  Codec,
  DerivedBy,
  Format,
  FromFields,
  Infer,
  InferInput,
} from '../engine/types';

type Cases = Record<string | number, AnyCodec>;
type TagOf<Tag> = Tag extends AnyCodec ? Infer<Tag> : string | number;
type Unknown<Tag, Fallback, Value> = [Fallback] extends [never]
  ? never
  : { tag: null; unknownTag: TagOf<Tag>; value: Value };

/** What a `union` reads. A tag without a case gives `tag: null`, so that the others still narrow. */
export type UnionValue<Tag, C extends Cases, Fallback extends AnyCodec> =
  | { [Key in keyof C]: { tag: Key; value: Infer<C[Key]> } }[keyof C]
  | Unknown<Tag, Fallback, Infer<Fallback>>;

/** What a `union` writes. */
export type UnionInput<Tag, C extends Cases, Fallback extends AnyCodec> =
  | { [Key in keyof C]: { tag: Key; value: InferInput<C[Key]> } }[keyof C]
  | Unknown<Tag, Fallback, InferInput<Fallback>>;

/**
 * A tagged union, as `{ tag, value }`. `tag` is a codec that stores it first, or the name of an
 * earlier field, which is derived on writing. Without a `fallback`, a tag that has no case throws.
 *
 * @example
 * ```ts
 * import { cstring, u32be, u8, union } from '@zf/io/struct';
 *
 * const Message = union(u8, { 1: u32be, 2: cstring() });
 * const message = Message.decode(Uint8Array.of(2, 104, 105, 0));
 * if (message.tag === 2) message.value.toUpperCase();
 * ```
 */
export function union<
  const Tag extends Codec<string | number, never> | string,
  C extends Cases,
  Fallback extends AnyCodec = never,
>(
  tag: Tag,
  cases: C,
  fallback?: Fallback,
): Format<
  UnionValue<Tag, C, Fallback>,
  UnionInput<Tag, C, Fallback>,
  DerivedBy<C[keyof C] | Fallback> | Extract<Tag, string>
> {
  if (typeof tag !== 'string') nodeOf(tag, 'tag');
  const indicator = indicatorOf('tag', tag);
  const table = new CaseTable(cases, fallback);
  return formatOf({
    ...needsOf(indicator, ...table.nodes),
    minBits: indicator.minBits,
    parse(reader, scope) {
      const start = position(reader._cursor);
      const found = indicator.read(reader, scope);
      const node = table.find(found, reader._cursor, start);
      const { session } = scope;
      session.path[session.level++] = 'value';
      const value = parseTraced(node, reader, scope);
      session.level--;
      return table.has(found) ? { tag: found, value } : { tag: null, unknownTag: found, value };
    },
    emit(writer, given: { tag: unknown; unknownTag?: unknown; value: unknown }, scope) {
      const cursor = writer._cursor;
      if (!RECORD[1](given)) throw cursor.invalid('value', 'an object with tag and value', given);
      const isKnown = given.tag !== null;
      const stored = isKnown ? given.tag : given.unknownTag;
      if (stored === undefined || table.has(stored) !== isKnown) {
        throw isKnown
          ? cursor.invalid('tag', `one of ${table.keys}`, stored)
          : cursor.invalid('unknownTag', 'a tag that has no case', stored);
      }
      const node = table.find(stored, cursor, position(cursor));
      indicator.write(writer, stored, scope);
      const { session } = scope;
      session.path[session.level++] = 'value';
      const layout = layoutOf(scope);
      const value = layout.emit(node, writer, given.value, scope);
      if (value !== given.value) layout.noteWritten(given, { ...given, value });
      session.level--;
    },
  });
}

/**
 * The codec that an earlier field, or a function of those, chooses. Unlike `union`, it gives the
 * bare value, and on writing it follows the field and does not derive it.
 *
 * @example
 * ```ts
 * import { choice, struct, u32le, u64le, u8 } from '@zf/io/struct';
 *
 * const Entry = struct({ width: u8, address: choice('width', { 32: u32le, 64: u64le }) });
 * ```
 */
export function choice<C extends Cases, Fallback extends AnyCodec = never>(
  selector: string | FromFields<unknown>,
  cases: C,
  fallback?: Fallback,
): Format<
  Infer<C[keyof C] | Fallback>,
  InferInput<C[keyof C] | Fallback>,
  DerivedBy<C[keyof C] | Fallback>
> {
  checkArgument('selector', selector, SELECTOR);
  const table = new CaseTable(cases, fallback);
  return formatOf({
    ...needsOf(...table.nodes),
    usesFields: true,
    mayRound: table.nodes.some((node) => node.mayRound),
    parse(reader, scope) {
      const cursor = reader._cursor;
      return table
        .find(evaluate(selector, cursor, scope), cursor, position(cursor))
        .parse(reader, scope);
    },
    emit(writer, value, scope) {
      const cursor = writer._cursor;
      const start = position(cursor);
      const choose = (): Node => table.find(evaluate(selector, cursor, scope), cursor, start);
      const node = choose();
      node.emit(writer, value, scope);
      layoutOf(scope).defer(() => {
        if (choose() !== node)
          throw invalidData(
            cursor,
            start,
            'the choice changes with a derived field; give that field its right value',
          );
      });
    },
  });
}

class CaseTable {
  readonly nodes: Node[];
  readonly #byKey: Map<string, Node>;
  readonly #fallback: Node | undefined;

  constructor(cases: Cases, fallback: AnyCodec | undefined) {
    checkArgument('cases', cases, RECORD);
    this.#byKey = new Map(
      Object.entries(cases).map(([key, codec]) => [key, nodeOf(codec, `case ${key}`)]),
    );
    this.#fallback = fallback === undefined ? undefined : nodeOf(fallback, 'fallback');
    this.nodes = [...this.#byKey.values(), ...(this.#fallback ? [this.#fallback] : [])];
  }

  get keys(): string {
    return [...this.#byKey.keys()].join(', ');
  }

  has(tag: unknown): boolean {
    return this.#byKey.has(String(tag));
  }

  find(tag: unknown, cursor: Cursor, offset: number): Node {
    const node = this.#byKey.get(String(tag)) ?? this.#fallback;
    if (node) return node;
    throw invalidData(
      cursor,
      offset,
      `there is no case for ${describeValue(tag)}, only for ${this.keys}`,
    );
  }
}
