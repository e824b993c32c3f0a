import type { Reader } from '../../read/reader';
import { rollBack, writeRecord } from '../../write/record';
import type { Writer } from '../../write/writer';
import { Layout } from './layout';
import { position, type Node } from './node';
import { Scope } from './scope';
import type { Session } from './session';
import { parseTraced } from './trace';

// Each pass can only lengthen a number, so more passes than this mean that a codec is not stable.
const MAX_PASSES = 32;

/** The place that offsets count from, and what its pointers have reached. */
export class Origin {
  /** On reading, the position past the furthest target that was read, or -1 without pointers. */
  end = -1;
  /** On writing, the targets that are still to be written. */
  targets: (() => void)[] | null = null;
  hasLazyTargets = false;

  constructor(
    readonly start: number,
    /** Null on writing. */
    readonly reader: Reader | null,
  ) {}
}

/** A scope in which offsets count from `origin`. */
export function scopeAt(
  origin: Origin,
  session: Session,
  parent: Scope | null,
  layout: Layout | null,
): Scope {
  const scope = parent ? parent.child() : new Scope(session, origin, layout);
  scope.origin = origin;
  scope.layout = layout;
  scope.structStart = scope.regionStart = origin.start;
  return scope;
}

/** Reads a value, and leaves the cursor past it and past all that its pointers led to. */
export function parseFromOrigin(
  node: Node,
  reader: Reader,
  session: Session,
  parent: Scope | null,
): unknown {
  const cursor = reader._cursor;
  const origin = new Origin(position(cursor), reader);
  const value = parseTraced(node, reader, scopeAt(origin, session, parent, null));
  if (origin.end < 0) return value;
  if (origin.end > position(cursor)) cursor.moveTo(origin.end - cursor.origin, 0);
  session.pointersEnd = position(cursor);
  return value;
}

/** Writes a value, and then the targets of its pointers. */
export function emitFromOrigin(
  node: Node,
  writer: Writer,
  value: unknown,
  layout: Layout,
  parent: Scope | null,
): void {
  const { session } = layout;
  const origin = new Origin(position(writer._cursor), null);
  node.emit(writer, value, scopeAt(origin, session, parent, layout));
  if (origin.targets === null) return;
  const path = session.currentPath();
  writeTargets(origin);
  session.resumeAt(path);
  // A reader would not move past targets that it has not read.
  if (origin.hasLazyTargets) layout.expectEnd(writer._cursor);
}

/** Writes a value whole, in as many passes as its derived numbers need to fit. */
export function emitWhole(
  node: Node,
  writer: Writer,
  value: unknown,
  session: Session,
  parent: Scope | null,
): void {
  const cursor = writer._cursor;
  const { offset, bit, length } = cursor;
  const earlierValues: unknown[] = [];
  writeRecord(cursor, () => {
    for (let pass = 1; pass <= MAX_PASSES; pass++) {
      const layout = new Layout(session, earlierValues);
      emitFromOrigin(node, writer, value, layout, parent);
      layout.checkEnd(cursor);
      layout.finish();
      if (!layout.needsAnotherPass) return;
      rollBack(cursor, offset, bit, length);
    }
    throw cursor.error(
      'INVALID_DATA',
      `the derived lengths still change after ${MAX_PASSES} passes`,
    );
  });
}

// Depth first, so that a value which holds itself meets the depth limit before it fills memory.
function writeTargets(origin: Origin): void {
  const targets = origin.targets ?? [];
  origin.targets = null;
  for (const write of targets) {
    write();
    writeTargets(origin);
  }
}
