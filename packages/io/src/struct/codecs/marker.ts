import type { Rule } from '@zf/core/check';
import type { Cursor } from '../../cursor/cursor';
import { hexOf, invalidData } from '../engine/errors';
import { layoutOf } from '../engine/layout';
import { bitPosition } from '../engine/node';
import type { Scope } from '../engine/scope';

/** `patternBytes` checks these, with a better message. */
export const PATTERN: Rule = ['bytes', () => true];

/** Moves past `marker` if it comes next. It reads no further than the first byte that differs. */
export function skipMarker(
  marker: Uint8Array,
  label: string,
  cursor: Cursor,
  { session }: Scope,
): boolean {
  for (let i = 0; i < marker.length; i++) {
    const at = cursor.need(i + 1);
    if (cursor.view.getUint8(at + i) !== marker[i]) return false;
  }
  const from = bitPosition(cursor);
  cursor.take(marker.length);
  session.trace?.push({
    path: [...session.currentPath(), label],
    from,
    to: bitPosition(cursor),
    value: undefined,
  });
  return true;
}

/** Checks, once all is written, that the values at `offsets` will not be taken for `marker`. */
export function checkNotMarker(
  marker: Uint8Array,
  meaning: string,
  offsets: number[],
  cursor: Cursor,
  scope: Scope,
): void {
  layoutOf(scope).defer(() => {
    for (const offset of offsets) {
      // Where the data ends inside the marker, whatever is written next could complete it.
      const head = cursor.copy(offset, Math.min(offset + marker.length, cursor.length));
      if (head.some((byte, i) => byte !== marker[i])) continue;
      throw invalidData(
        cursor,
        offset,
        `a value starts with ${hexOf(head)}, which would be read as ${meaning}`,
      );
    }
  });
}
