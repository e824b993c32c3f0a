import { escapeTerminal, messageOf } from '@zf/core';
import { LIMIT } from '@zf/core/check';
import { asUint8Array, type Bytes } from '../../cursor/bytes';
import type { Cursor } from '../../cursor/cursor';
import { invalidArgument } from '../../errors/messages';
import { checkKeys, checkValues, flagOption } from '../../options/check';
import { IO_OPTIONS } from '../../options/settings';
import { Reader } from '../../read/reader';
import { Writer } from '../../write/writer';
import { invalidData, withPath } from './errors';
import { formatDump } from './explain';
import { keepClassesAlive } from './keep-alive';
import { NODE, position, type Node } from './node';
import { emitWhole, parseFromOrigin } from './origin';
import { isScope } from './scope';
import { Session } from './session';
import type { DecodeOptions, EncodeOptions, Format, Limits } from './types';

const LIMIT_RULES = { maxDepth: LIMIT, maxItems: LIMIT };
const LIMITS = ['maxDepth', 'maxItems'];
const DECODE_OPTIONS = [...IO_OPTIONS, ...LIMITS, 'allowTrailing'];
const ENCODE_OPTIONS = [...IO_OPTIONS, 'capacity', 'maxDepth'];

/** The public face of a node. The caller states its types. */
export function formatOf<T, In, Derived extends string>(node: Node): Format<T, In, Derived> {
  keepClassesAlive();
  const format: Format<T, In, Derived> = {
    read(reader, context) {
      const cursor = cursorOf('reader', reader, 'readBytes');
      if (isScope(context)) {
        return restoringCursor(cursor, () =>
          parseFromOrigin(node, reader, context.session, context.deeper(cursor)),
        ) as T;
      }
      return readWhole(node, reader, new Session(cursor, checkLimits(context, LIMITS))) as T;
    },
    write(writer, value, context) {
      const cursor = cursorOf('writer', writer, 'writeBytes');
      if (isScope(context))
        return emitWhole(node, writer, value, context.session, context.deeper(cursor));
      writeWhole(node, writer, value, new Session(cursor, checkLimits(context, LIMITS)));
    },
    decode: (bytes, options) => prepareDecode(node, bytes, options).run() as T,
    encode(value, options) {
      const limits = checkLimits(options, ENCODE_OPTIONS);
      const writer = new Writer(options && withoutLimits(options));
      writeWhole(node, writer, value, new Session(writer._cursor, limits));
      return writer.toBytes();
    },
    explain: (bytes, options) => explain(node, bytes, options),
  };
  return Object.defineProperty(format, NODE, { value: node });
}

/** Throws if bytes are left after a value, unless pointers may account for them. */
export function checkConsumed(cursor: Cursor, session: Session, advice: string): void {
  const left = cursor.length - cursor.byteEnd;
  if (left === 0 || session.pointersEnd === position(cursor)) return;
  const problem = `${left === 1 ? '1 byte is' : `${left} bytes are`} left after the value; ${advice}`;
  throw invalidData(cursor, cursor.origin + cursor.byteEnd, problem);
}

function readWhole(node: Node, reader: Reader, session: Session): unknown {
  const cursor = reader._cursor;
  const { offset, bit } = cursor;
  try {
    return parseFromOrigin(node, reader, session, null);
  } catch (thrown) {
    const error = withPath(thrown, session.currentPath(), cursor);
    cursor.moveTo(offset, bit);
    throw error;
  }
}

function restoringCursor(cursor: Cursor, read: () => unknown): unknown {
  const { offset, bit } = cursor;
  try {
    return read();
  } catch (error) {
    cursor.moveTo(offset, bit);
    throw error;
  }
}

function writeWhole(node: Node, writer: Writer, value: unknown, session: Session): void {
  try {
    emitWhole(node, writer, value, session, null);
  } catch (error) {
    throw withPath(error, session.currentPath(), writer._cursor);
  }
}

/** Checks the arguments of `decode`, whose errors `explain` does not take for bad data. */
function prepareDecode(
  node: Node,
  bytes: Bytes,
  options: DecodeOptions | undefined,
): { session: Session; run(): unknown } {
  const limits = checkLimits(options, DECODE_OPTIONS);
  const allowsTrailing = flagOption('allowTrailing', options?.allowTrailing, false);
  const reader = new Reader(bytes, options && withoutLimits(options));
  const session = new Session(reader._cursor, limits);
  const run = (): unknown => {
    const value = readWhole(node, reader, session);
    if (!allowsTrailing)
      checkConsumed(reader._cursor, session, 'pass allowTrailing: true to ignore that');
    return value;
  };
  return { session, run };
}

function explain(node: Node, bytes: Bytes, options: DecodeOptions | undefined): string {
  const { session, run } = prepareDecode(node, bytes, options);
  const trace = (session.trace = []);
  const failure: string[] = [];
  try {
    run();
  } catch (error) {
    failure.push(`error: ${escapeTerminal(messageOf(error))}`);
  }
  return [...formatDump(asUint8Array(bytes, 'bytes'), trace), ...failure].join('\n');
}

function cursorOf(name: string, owner: Reader | Writer, method: string): Cursor {
  if (owner?._cursor !== undefined && method in owner) return owner._cursor;
  const advice =
    name === 'reader' ? 'a Reader; for bytes, call decode()' : 'a Writer; for bytes, call encode()';
  throw invalidArgument(name, advice, owner);
}

function checkLimits(options: object | undefined, known: readonly string[]): Limits | undefined {
  if (options === undefined) return undefined;
  checkKeys(options, known);
  checkValues(options, LIMIT_RULES);
  return options;
}

function withoutLimits(options: DecodeOptions & EncodeOptions): object {
  const { maxDepth, maxItems, allowTrailing, ...rest } = options;
  return rest;
}
