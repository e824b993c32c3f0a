import { readlinkSync, realpathSync } from 'node:fs';
import path from 'node:path';

const MAX_LINKS = 40;

/**
 * The absolute path that a write to `file` would reach, through every link, whether or not it exists
 * yet. What cannot be resolved is kept as it is, for the write itself to report.
 */
export function realPath(file: string, linksLeft: number = MAX_LINKS): string {
  // The native call also spells out Windows' short names, and gives each name its stored case.
  const existing = attempt(() => realpathSync.native(file));
  if (existing !== undefined) return existing;
  const parent = path.dirname(file);
  if (parent === file) return path.resolve(file);
  const folder = realPath(parent, linksLeft);
  const place = path.join(folder, path.basename(file));
  const link = linksLeft > 0 ? attempt(() => readlinkSync(place)) : undefined;
  if (link === undefined) return place;
  // Not `path.join`, which would cancel `..` against a folder that is itself a link.
  return realPath(path.isAbsolute(link) ? link : folder + path.sep + link, linksLeft - 1);
}

function attempt(action: () => string): string | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
