import type { Reader } from '../../read/reader';
import { bitPosition, type Node } from './node';
import type { Scope } from './scope';

/** Reads a value. For `explain`, it gets a row of its own unless its parts have theirs. */
export function parseTraced(node: Node, reader: Reader, scope: Scope): unknown {
  const { session } = scope;
  const { trace } = session;
  if (trace === null) return node.parse(reader, scope);
  const rowsBefore = trace.length;
  const from = bitPosition(reader._cursor);
  const value = node.parse(reader, scope);
  if (trace.length === rowsBefore) {
    trace.push({ path: session.currentPath(), from, to: bitPosition(reader._cursor), value });
  }
  return value;
}

/** Reads a part that has no name in the value, such as `(length)`. */
export function parsePart(label: string, node: Node, reader: Reader, scope: Scope): unknown {
  const { session } = scope;
  if (session.trace === null) return node.parse(reader, scope);
  session.path[session.level++] = label;
  const value = parseTraced(node, reader, scope);
  session.level--;
  return value;
}
