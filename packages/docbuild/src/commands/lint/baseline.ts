import { readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { isPlainObject } from '@zf/core';
import { writeFileAtomic } from '@zf/core/node';
import { compareText, displayPath } from '../../support/errors/diagnostic';
import { DocbuildError } from '../../support/errors/docbuild-error';
import { fileError } from '../../xml/source/file-error';
import { decodeFile } from '../../xml/source/encoding';

const VERSION = 1;

/** An accepted finding. */
export interface BaselineEntry {
  /** Relative to the root, with forward slashes. */
  file: string;
  rule: string;
  fingerprint: string;
}

type StoredFiles = Record<string, Record<string, string[]>>;

// From the surest match to the loosest. Each entry accepts one finding.
const MATCHES: ((entry: BaselineEntry) => string)[] = [
  ({ file, rule, fingerprint }) => `${file} ${rule} ${fingerprint}`,
  // The file was renamed or split.
  ({ rule, fingerprint }) => `${rule} ${fingerprint}`,
  // The lines around it were edited.
  ({ file, rule, fingerprint }) => `${file} ${rule} ${fingerprint.split(':')[0]}`,
];

/** The findings that no entry accepts, and how many entries accept none. */
export function applyBaseline<Found extends BaselineEntry>(
  entries: readonly BaselineEntry[],
  found: readonly Found[],
): { fresh: Found[]; stale: number } {
  let fresh = [...found];
  let unused = entries;
  for (const keyOf of MATCHES) {
    const groups = new Map<string, BaselineEntry[]>();
    for (const entry of unused) {
      const key = keyOf(entry);
      if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
    }
    fresh = fresh.filter((finding) => !groups.get(keyOf(finding))?.pop());
    unused = [...groups.values()].flat();
  }
  return { fresh, stale: unused.length };
}

export function readBaseline(file: string): BaselineEntry[] {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw fileError('read', file, error);
  }
  const refuse = (why: string, cause?: unknown): DocbuildError =>
    new DocbuildError('INVALID_BASELINE', `${displayPath(file)} ${why}`, { file, cause });
  let stored: unknown;
  try {
    stored = JSON.parse(decodeFile(bytes).text);
  } catch (error) {
    throw refuse(`is not a baseline: ${(error as Error).message}`, error);
  }
  const { version, files } = isPlainObject(stored) ? stored : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION) {
    throw refuse(`is a baseline of version ${version}, which needs a newer @zf/docbuild`);
  }
  if (version !== VERSION || !isStoredFiles(files)) {
    throw refuse('is not a baseline: it needs a "version", and "files" with lists of fingerprints');
  }
  return Object.entries(files).flatMap(([name, rules]) =>
    Object.entries(rules).flatMap(([rule, fingerprints]) =>
      fingerprints.map((fingerprint) => ({ file: name, rule, fingerprint })),
    ),
  );
}

/** Sorted, and with one entry to a line, so that two branches' changes merge. */
export async function writeBaseline(
  file: string,
  entries: readonly BaselineEntry[],
): Promise<void> {
  const files: StoredFiles = Object.create(null) as StoredFiles;
  const sorted = entries.toSorted(
    (a, b) =>
      compareText(a.file, b.file) ||
      compareText(a.rule, b.rule) ||
      compareText(a.fingerprint, b.fingerprint),
  );
  for (const { file: name, rule, fingerprint } of sorted) {
    ((files[name] ??= Object.create(null) as StoredFiles[string])[rule] ??= []).push(fingerprint);
  }
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFileAtomic(file, `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`);
  } catch (error) {
    throw fileError('write', file, error);
  }
}

function isStoredFiles(files: unknown): files is StoredFiles {
  const isList = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => typeof item === 'string');
  return (
    isPlainObject(files) &&
    Object.values(files).every(
      (rules) => isPlainObject(rules) && Object.values(rules).every(isList),
    )
  );
}
