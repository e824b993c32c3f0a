import { describeValue } from '@zf/core/check';
import type { Cursor } from '../../cursor/cursor';
import { MemoryCursor } from '../../cursor/memory-cursor';
import { rollBack } from '../../write/record';
import { Writer } from '../../write/writer';
import { invalidData, type Path } from './errors';
import { bitPosition, type Node } from './node';
import { emitExactly } from './read-back';
import type { Scope } from './scope';
import type { Session } from './session';

/**
 * One pass of writing. A derived number is first a placeholder, and is patched once it is known. If
 * it turns out to need more room, as a varint may, everything is written again with that number in
 * place. So no byte ever moves, and offsets, alignment and checksums stay true.
 */
export class Layout {
  readonly slots: Slot[] = [];
  needsAnotherPass = false;
  /** The first field of the region in hand that is read up to its end, and the bit where it ends. */
  openEnded: { path: Path; end: number } | null = null;
  readonly #lastSteps: { path: Path; run: () => void }[] = [];
  #lastGiven: unknown = undefined;
  #lastWritten: unknown = undefined;

  constructor(
    readonly session: Session,
    /** The value that each slot had in the pass before. */
    readonly earlierValues: unknown[],
  ) {}

  /** Writes a value, and gives it as it will be read: with derived fields in place of stale ones. */
  emit(node: Node, writer: Writer, value: unknown, scope: Scope): unknown {
    this.noteWritten(undefined, undefined);
    node.emit(writer, value, scope);
    return value === this.#lastGiven ? this.#lastWritten : value;
  }

  /** Tells `emit` that the object just written will be read as `written`. */
  noteWritten(given: unknown, written: unknown): void {
    this.#lastGiven = given;
    this.#lastWritten = written;
  }

  /** Puts off a check or a checksum until every derived number is in place. */
  defer(run: () => void): void {
    this.#lastSteps.push({ path: this.session.currentPath(), run });
  }

  /** Notes that the field in hand would swallow whatever followed it. */
  expectEnd(cursor: Cursor): void {
    this.openEnded ??= { path: this.session.currentPath(), end: bitPosition(cursor) };
  }

  checkEnd(cursor: Cursor): void {
    if (!this.openEnded || this.openEnded.end === bitPosition(cursor)) return;
    this.session.resumeAt(this.openEnded.path);
    const problem =
      'this is read up to the end, so nothing can follow it; give it a length, or wrap it in sized()';
    throw invalidData(cursor, Math.floor(this.openEnded.end / 8), problem);
  }

  finish(): void {
    const outer = this.session.currentPath();
    for (const slot of this.slots) slot.settle();
    for (const { path, run } of this.needsAnotherPass ? [] : this.#lastSteps) {
      this.session.resumeAt(path);
      run();
    }
    this.session.resumeAt(outer);
  }
}

/** The layout of a scope that writes. */
export function layoutOf(scope: Scope): Layout {
  return scope.layout as Layout;
}

/** A place for a value that is not known yet. Making one writes its placeholder. */
export class Slot {
  /** Gives the value if nothing else does. */
  onUnfilled: (() => void) | null = null;
  onFill: ((value: unknown) => void) | null = null;
  readonly #node: Node;
  readonly #writer: Writer;
  readonly #scope: Scope;
  readonly #index: number;
  readonly #start: number;
  readonly #bits: number;
  readonly #lsbFirst: boolean;
  /** What a hand-written codec's offsets count from. */
  readonly #zero: number;
  #value: unknown = undefined;

  constructor(node: Node, writer: Writer, scope: Scope) {
    const cursor = writer._cursor;
    const layout = layoutOf(scope);
    this.#node = node;
    this.#writer = writer;
    this.#scope = scope;
    this.#index = layout.slots.push(this) - 1;
    this.#start = bitPosition(cursor);
    this.#lsbFirst = cursor.lsbFirst;
    this.#zero = cursor.zero;
    if (node.bits === undefined) this.#writeGuess(layout.earlierValues[this.#index] ?? 0);
    else writeZeros(writer, node.bits);
    this.#bits = bitPosition(cursor) - this.#start;
  }

  fill(value: unknown): void {
    if (this.#value !== undefined) return this.#checkAgrees(value);
    this.#value = value;
    this.onFill?.(value);
    if (this.#node.bits === undefined) {
      const layout = layoutOf(this.#scope);
      layout.earlierValues[this.#index] = value;
      layout.needsAnotherPass ||= this.#measure(value) !== this.#bits;
      if (layout.needsAnotherPass) return;
    }
    const cursor = this.#writer._cursor;
    const { offset, bit, lsbFirst, zero } = cursor;
    cursor.moveTo(Math.floor(this.#start / 8), this.#start % 8);
    cursor.lsbFirst = this.#lsbFirst;
    cursor.zero = this.#zero;
    emitExactly(this.#node, this.#writer, value, this.#scope);
    cursor.zero = zero;
    cursor.moveTo(offset, bit);
    cursor.lsbFirst = lsbFirst;
  }

  settle(): void {
    if (this.#value === undefined) this.onUnfilled?.();
  }

  #checkAgrees(value: unknown): void {
    if (value === this.#value) return;
    const problem = `this needs ${describeValue(value)} in a field that other data has set to ${describeValue(this.#value)}`;
    throw invalidData(this.#writer._cursor, Math.floor(this.#start / 8), problem);
  }

  #writeGuess(guess: unknown): void {
    const cursor = this.#writer._cursor;
    const { offset, bit, length } = cursor;
    const { level } = this.#scope.session;
    try {
      this.#node.emit(this.#writer, guess, this.#scope);
    } catch {
      // The codec has no form for 0. The slot stays empty until the next pass knows its value.
      rollBack(cursor, offset, bit, length);
      this.#scope.session.level = level;
    }
  }

  #measure(value: unknown): number {
    const cursor = MemoryCursor.forWriting(this.#writer._cursor.settings, 16);
    const bit = this.#start % 8;
    // Errors then name the slot's own offset.
    cursor.origin = Math.floor(this.#start / 8);
    cursor.zero = this.#zero - cursor.origin;
    cursor.moveTo(0, bit);
    this.#node.emit(new Writer(cursor), value, this.#scope);
    return cursor.offset * 8 + cursor.bit - bit;
  }
}

/** Unlike `skip`, this also clears existing content. */
export function writeZeros(writer: Writer, bits: number): void {
  let left = bits;
  for (; left > 24; left -= 24) writer.writeBits(0, 24);
  writer.writeBits(0, left);
}

/** Writes zeros up to a multiple of `boundary` bytes from the position `start`. */
export function writeAlignment(writer: Writer, start: number, boundary: number): void {
  const bits = bitPosition(writer._cursor) - start * 8;
  writeZeros(writer, Math.ceil(bits / (boundary * 8)) * boundary * 8 - bits);
}
