import { formatNumber } from '../../model/numbering';
import type { List } from '../../model/types';

const BULLETS = ['•', '–'];

/** What stands before each item of a list. */
export function listMarkers(
  { kind, numbering = 'arabic', start = 1, items }: List,
  depth: number,
): string[] {
  return items.map((_, index) => {
    if (kind === 'ordered') return `${formatNumber(start + index, numbering)}.`;
    return kind === 'bullet' ? BULLETS[depth % BULLETS.length]! : '';
  });
}
