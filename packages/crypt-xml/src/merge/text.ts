import { splitLines, writeConflict } from '../draft/conflicts';
import { mergeLists, type Conflict } from './three-way';

export interface TextMergeOptions {
  markerSize?: number;
  /** Where both sides add secrets at one place, keeps both rather than report a conflict. */
  keepsBoth?: boolean;
}

/** A secret's token, an attribute, the start of a tag, a run of text, or any other character. */
const UNIT = /\0\d+\0|\s+[^\s=<>\0]+\s*=\s*(?:"[^"]*"|'[^']*')|<\/?[^\s<>/\0]*|[^<>\0\s]+|[^]/g;

/** Merges by lines. A line with a secret that both sides changed is merged by its attributes. */
export async function mergeText(
  [base, ours, theirs]: string[],
  options: TextMergeOptions,
): Promise<{ text: string; conflicts: number }> {
  const result = { text: '', conflicts: 0 };
  for (const part of await mergeLists(
    splitLines(base ?? ''),
    splitLines(ours ?? ''),
    splitLines(theirs ?? ''),
  )) {
    for (const piece of typeof part === 'string' ? [part] : await resolve(part, options)) {
      if (typeof piece !== 'string') result.conflicts++;
      result.text +=
        typeof piece === 'string'
          ? piece
          : writeConflict(piece.ours.join(''), piece.theirs.join(''), options.markerSize);
    }
  }
  return result;
}

async function resolve(
  conflict: Conflict,
  options: TextMergeOptions,
): Promise<(string | Conflict)[]> {
  const { base, ours, theirs } = conflict;
  const both = joinAdditions(conflict, options);
  if (both !== null) return [both];
  if (ours.length !== base.length || theirs.length !== base.length) return [conflict];
  const pieces = [];
  for (const [index, old] of base.entries()) {
    const [left = '', right = ''] = [ours[index], theirs[index]];
    pieces.push(
      (await mergeLine(old, left, right, options)) ?? {
        base: [old],
        ours: [left],
        theirs: [right],
      },
    );
  }
  return pieces;
}

async function mergeLine(
  base: string,
  ours: string,
  theirs: string,
  options: TextMergeOptions,
): Promise<string | null> {
  if (ours === base || ours === theirs) return theirs;
  if (theirs === base) return ours;
  if (!base.includes('\0')) return null;
  const units = (line: string): string[] => line.match(UNIT) ?? [];
  const parts = await mergeLists(units(base), units(ours), units(theirs));
  const merged = parts.map((part) =>
    typeof part === 'string' ? part : joinAdditions(part, options),
  );
  return merged.includes(null) ? null : merged.join('');
}

function joinAdditions(
  { base, ours, theirs }: Conflict,
  { keepsBoth }: TextMergeOptions,
): string | null {
  const additions = [ours.join(''), theirs.join('')];
  return keepsBoth && base.length === 0 && additions.every((text) => text.includes('\0'))
    ? additions.join('')
    : null;
}
