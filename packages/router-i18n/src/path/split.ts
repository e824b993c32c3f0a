import { isDotSegment } from './encode';
import { findLoneSurrogate } from './unicode';

const HASH = 0x23;
const PERCENT = 0x25;
const SLASH = 0x2f;
const QUESTION_MARK = 0x3f;
const FIRST_SURROGATE = 0xd800;

/**
 * The decoded segments of a path, without its outer slashes, query and fragment. Null for a path
 * that nothing may match: too long, badly encoded, or holding `.` or `..`.
 */
export function splitPath(path: string, maxLength: number): string[] | null {
  const segments: string[] = [];
  let start = 0;
  let isPlain = true;
  for (let index = 0; ; index++) {
    const code = index < path.length ? path.charCodeAt(index) : HASH;
    if (code === SLASH || code === QUESTION_MARK || code === HASH) {
      if (index > maxLength) return null;
      if (index > start || segments.length > 0) {
        const text = path.slice(start, index);
        const segment = isPlain ? text : decode(text);
        if (segment === null || isDotSegment(segment)) return null;
        segments.push(segment);
      }
      if (code !== SLASH) break;
      start = index + 1;
      isPlain = true;
    } else if (index > maxLength) return null;
    else if (code === PERCENT || code >= FIRST_SURROGATE) isPlain = false;
  }
  while (segments.at(-1) === '') segments.pop();
  return segments;
}

function decode(text: string): string | null {
  if (findLoneSurrogate(text) >= 0) return null;
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}

/** Cuts a path after its first `count` segments, leaving both parts as they were written. */
export function cutPath(path: string, count: number): [head: string, rest: string] {
  const segments = path.replace(/[?#].*/s, '').split('/');
  const start = segments.findIndex(Boolean);
  const inner = segments.slice(start, segments.findLastIndex(Boolean) + 1);
  return [inner.slice(0, count).join('/'), inner.slice(count).join('/')];
}
