import type { Range } from './nodes';

export interface Edit extends Range {
  text: string;
}

/** Makes the edits in one pass. Of two that overlap or start together, the later is dropped. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  let lastStart = -1;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < done || edit.start === lastStart) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
    lastStart = edit.start;
  }
  return result + text.slice(done);
}
