import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';

/** A temporary folder that goes when the test file ends. Call it outside any test or hook. */
export function scratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'zf-conformance-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
