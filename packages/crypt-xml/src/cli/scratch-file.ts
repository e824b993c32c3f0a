import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Lends `work` a path in a folder that only this user can enter, and that goes however it ends. */
export async function withScratchFile<Result>(
  name: string,
  work: (file: string) => Promise<Result>,
): Promise<Result> {
  // The runtime folder is in memory, so plaintext there never reaches a disk.
  const { TMPDIR, XDG_RUNTIME_DIR: runtime } = process.env;
  const base = !TMPDIR && runtime && existsSync(runtime) ? runtime : tmpdir();
  const folder = mkdtempSync(path.join(base, 'zf-crypt-xml-'));
  // The whole folder, since editors leave swap and backup files beside the one they edit.
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.on('exit', remove);
  try {
    return await work(path.join(folder, name));
  } finally {
    process.off('exit', remove);
    remove();
  }
}
