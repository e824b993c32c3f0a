import type { Cursor } from '../../cursor/cursor';
import { invalidArgument } from '../../errors/messages';
import type { LengthPrefix } from '../../numbers/length-prefix';
import { checkSynchronous } from '../../options/check';
import type { Reader } from '../../read/reader';
import type { Writer } from '../../write/writer';
import { atOffset } from './errors';
import type { Scope } from './scope';
import type { AnyCodec } from './types';

/** What a node needs of the structs around it. */
export interface Needs {
  /** Whether it looks at earlier fields. A struct keeps a scope only if one of its fields does. */
  readonly usesFields?: boolean;
  /** The outer fields that it fills in on writing. */
  readonly derives?: readonly string[];
}

/** The working part of a codec. */
export interface Node extends Needs {
  parse(reader: Reader, scope: Scope): unknown;
  emit(writer: Writer, value: unknown, scope: Scope): void;
  /** Its size, if that is always the same. */
  readonly bits?: number | undefined;
  /** The size that it has at least, if that varies. */
  readonly minBits?: number;
  /** Whether its value is a bigint. */
  readonly isBig?: boolean | undefined;
  /** Whether a number that it writes may be read as another. */
  readonly mayRound?: boolean | undefined;
  /** Whether a struct leaves it out of its value. */
  readonly isHidden?: boolean;
  /** For a plain number, its type as in the methods of `Reader`. */
  readonly type?: string;
  /** For a number that can be the prefix of `writePrefixedString`, its type. */
  readonly prefix?: LengthPrefix | undefined;
  /** For a field that takes no bytes, its value. */
  readonly compute?: (cursor: Cursor, scope: Scope) => unknown;
  readonly checksum?: Checksum;
  /** For a field that earlier ones switch on or off: its codec if it is present, and otherwise null. */
  readonly ifPresent?: (cursor: Cursor, scope: Scope) => Node | null;
  /** For a struct without checksums, its fields. */
  readonly fields?: readonly Field[] | undefined;
  /** For a struct, its generated code, as far as it can have any. */
  readonly compiled?: (compiler: Compiler) => Compiled;
}

export interface Checksum {
  readonly node: Node;
  readonly compute: (bytes: Uint8Array) => unknown;
  readonly from: string | undefined;
  readonly to: string | undefined;
}

export interface Field {
  readonly name: string;
  readonly node: Node;
}

export type Compiled = Pick<Node, 'parse' | 'emit'>;

/** Reads `count` items. */
export type Repeat = (reader: Reader, scope: Scope, count: number) => unknown[];

/** Generates code. Only `compile` makes one, so no other bundle holds a code generator. */
export interface Compiler {
  struct(fields: readonly Field[], usesFields: boolean): Compiled;
  repeat(item: Node): Repeat;
}

/** The key of a built-in codec's node, which the ESM and CJS copies share. */
export const NODE = Symbol.for('@zf/io/struct/node/1');

export function isCodec(value: unknown): value is AnyCodec {
  const codec = value as Partial<AnyCodec> | null | undefined;
  return typeof codec?.read === 'function' && typeof codec.write === 'function';
}

export function nodeOf(codec: AnyCodec, name: string = 'codec'): Node {
  if (!isCodec(codec)) throw invalidArgument(name, 'a codec, with read() and write()', codec);
  return Object.hasOwn(codec, NODE)
    ? (codec as AnyCodec & { [NODE]: Node })[NODE]
    : handWritten(codec);
}

export function minBitsOf(node: Node): number {
  return node.bits ?? node.minBits ?? 0;
}

/** All that the parts of a node need. */
export function needsOf(...parts: (Needs | null | undefined)[]): Required<Needs> {
  return {
    usesFields: parts.some((part) => part?.usesFields),
    derives: parts.flatMap((part) => part?.derives ?? []),
  };
}

/** What a node that only converts or configures `node` has in common with it. */
export function sameShape(
  node: Node,
): Needs & Pick<Node, 'bits' | 'minBits' | 'mayRound' | 'isHidden'> {
  return {
    ...needsOf(node),
    bits: node.bits,
    minBits: minBitsOf(node),
    mayRound: node.mayRound,
    isHidden: node.isHidden === true,
  };
}

/** The cursor's offset in the whole source, which a sub-reader and its parent agree on. */
export function position(cursor: Cursor): number {
  return cursor.origin + cursor.offset;
}

export function bitPosition(cursor: Cursor): number {
  return position(cursor) * 8 + cursor.bit;
}

function handWritten(codec: AnyCodec): Node {
  const call = <T>(name: string, cursor: Cursor, { session }: Scope, run: () => T): T => {
    const { level } = session;
    const result = atOffset(cursor, position(cursor), () => checkSynchronous(name, run()));
    // The codec may have caught an error from deeper down.
    session.level = level;
    return result;
  };
  return {
    usesFields: true,
    mayRound: true,
    parse: (reader, scope) => call('read', reader._cursor, scope, () => codec.read(reader, scope)),
    emit(writer, value, scope) {
      call('write', writer._cursor, scope, () => codec.write(writer, value as never, scope));
    },
  };
}
