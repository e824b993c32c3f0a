import { describeValue } from '@zf/core/check';
import { MemoryCursor } from '../../cursor/memory-cursor';
import { Reader } from '../../read/reader';
import type { Writer } from '../../write/writer';
import { invalidData } from './errors';
import type { Node } from './node';
import type { Scope } from './scope';

/** Writes a derived value, and throws if its codec rounds it, as one that counts in words may. */
export function emitExactly(node: Node, writer: Writer, value: unknown, scope: Scope): void {
  if (!node.mayRound || typeof value !== 'number') return node.emit(writer, value, scope);
  const cursor = writer._cursor;
  const { offset, bit } = cursor;
  node.emit(writer, value, scope);

  const copy = MemoryCursor.forReading(cursor.copy(offset, cursor.byteEnd), cursor.settings);
  // A hand-written codec then sees the same offsets as it did on writing.
  copy.base = offset - cursor.zero;
  copy.origin = cursor.origin + cursor.zero;
  copy.bit = bit;
  copy.lsbFirst = cursor.lsbFirst;
  const stored = node.parse(new Reader(copy), scope);
  if (Number(stored) === value) return;
  const problem = `${value} has to be stored here, but would be read as ${describeValue(stored)}`;
  throw invalidData(cursor, cursor.origin + offset, problem);
}
