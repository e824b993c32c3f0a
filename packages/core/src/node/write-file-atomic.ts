import type { Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import path from 'node:path';

export type FileData = string | Uint8Array | AsyncIterable<string | Uint8Array>;

export interface WriteFileAtomicOptions {
  /** The file's exact permissions. By default it keeps its own, and a new one follows the umask. */
  mode?: number;
  signal?: AbortSignal;
}

/**
 * Replaces a file so that a reader, or a crash, finds the old content or the new and never a part.
 * It keeps the mode and, where allowed, the owner, and writes through a symbolic link. A string is
 * written as UTF-8. Failures are Node's own errors.
 */
export async function writeFileAtomic(
  file: string,
  data: FileData,
  { mode, signal }: WriteFileAtomicOptions = {},
): Promise<void> {
  signal?.throwIfAborted();
  const old = await fs.stat(file).catch(ignoring('ENOENT'));
  // A device or a pipe must stay what it is, and a folder fails here with the right error.
  if (old && !old.isFile()) return fs.writeFile(file, data, { signal });
  // Renaming needs no permission on the file, and would defeat its being read-only.
  if (old) await fs.access(file, fs.constants.W_OK);

  const target = await followLinks(file);
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = path.join(path.dirname(target), `.zf-${unique}.tmp`);
  const finalMode = mode ?? (old && old.mode & 0o7777);
  const handle = await fs.open(temporary, 'wx', finalMode === undefined ? 0o666 : 0o600);
  try {
    try {
      await fs.writeFile(handle, data, { signal });
      if (old) await keepOwner(handle, old);
      if (finalMode !== undefined) await handle.chmod(finalMode).catch(ignoring('ENOTSUP'));
      await handle.sync();
    } finally {
      await handle.close();
    }
    signal?.throwIfAborted();
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}

// `realpath` alone refuses a link whose target is yet to be made.
async function followLinks(file: string): Promise<string> {
  const folder = await fs.realpath(path.dirname(file));
  const place = path.join(folder, path.basename(file));
  const link = await fs.readlink(place).catch(ignoring('ENOENT', 'EINVAL', 'UNKNOWN'));
  if (link === undefined) return place;
  // Not `path.join`, which would cancel `..` against a folder that is itself a link.
  return followLinks(path.isAbsolute(link) ? link : folder + path.sep + link);
}

async function keepOwner(handle: fs.FileHandle, { uid, gid }: Stats): Promise<void> {
  const notAllowed = ignoring('EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP');
  // Only root can give a file away, but a member of its group can still keep that.
  await handle.chown(uid, gid).catch(() => handle.chown(-1, gid).catch(notAllowed));
}

function ignoring(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code ?? '')) throw error;
  };
}
