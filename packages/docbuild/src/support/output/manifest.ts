import * as fs from 'node:fs';
import path from 'node:path';
import { displayPath } from '../errors/diagnostic';
import { DocbuildError } from '../errors/docbuild-error';
import { existsSync, readFileSync } from '../inputs/fs';
import { isWithin, realPathOf } from '../paths';
import { isOutputName } from './output';

export const MANIFEST = '.zf-docbuild.json';
/** What lets the next build skip work. It is no part of the output, so no manifest lists it. */
export const CACHE = '.zf-cache';
/** The start of the name of a folder where files wait to be moved into place. */
export const STAGING = '.zf-staging-';

/** The files that builds wrote into a folder, by the format that wrote them. */
export type Manifest = Map<string, string[]>;

export function readManifest(dir: string): Manifest {
  const file = path.join(dir, MANIFEST);
  if (!existsSync(file)) return new Map();
  const text = readFileSync(file, 'utf8');
  try {
    const { version, files } = JSON.parse(text) as {
      version: unknown;
      files: Record<string, string[]>;
    };
    if (version !== 1) throw new Error(`its version is ${String(version)}`);
    return new Map(
      Object.entries(files).map(([owner, names]) => [owner, names.filter(isOutputName)]),
    );
  } catch (cause) {
    const message = `${displayPath(file)}: the list of built files cannot be read; delete its folder by hand`;
    throw new DocbuildError('OUTPUT_CONFLICT', message, { file, cause });
  }
}

export function formatManifest(manifest: Manifest): string {
  const files = [...manifest].map(([owner, names]) => [owner, [...new Set(names)].sort()] as const);
  return `${JSON.stringify({ version: 1, files: Object.fromEntries(files.sort()) }, null, 2)}\n`;
}

/** Removes built files and the folders that this leaves empty. It gives how many there were. */
export function removeFiles(dir: string, names: Iterable<string>): number {
  const top = realPathOf(dir);
  let count = 0;
  for (const name of names) {
    const file = path.join(top, name);
    // A folder that has become a link leads to someone else's files.
    if (!isWithin(top, realPathOf(path.dirname(file)))) continue;
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) {
      fs.rmSync(file);
      count++;
    }
    for (let folder = path.dirname(file); folder !== top && removeIfEmpty(folder);) {
      folder = path.dirname(folder);
    }
  }
  return count;
}

export function removeIfEmpty(dir: string): boolean {
  try {
    fs.rmdirSync(dir);
    return true;
  } catch {
    return false;
  }
}
