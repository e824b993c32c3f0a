import { constants, createReadStream, promises as fs, type Stats } from 'node:fs';
import path from 'node:path';
import { renameFile, temporaryPathBeside } from '@zf/core/node';
import { permissionsOf } from './mode';
import { ioError } from './paths';

export interface CopyOptions {
  signal?: AbortSignal;
  /** Keeps owners and times, and flushes each file to disk, as the source is about to go. */
  isMove?: boolean;
}

// `copyFile` is fastest but cannot be stopped, so under a signal it is kept to small files.
const MAX_UNSTOPPABLE_BYTES = 16 * 2 ** 20;
const STREAM_CHUNK_BYTES = 2 ** 20;
const SET_ID_BITS = 0o6000;

/** Copies under a temporary name and then renames, so that `to` is never there in part. */
export async function copyAtomically(
  from: string,
  to: string,
  options: CopyOptions,
): Promise<void> {
  const temporary = temporaryPathBeside(to);
  try {
    const folders: [string, Stats][] = [];
    await copyEntry(from, temporary.path, folders, options);
    options.signal?.throwIfAborted();
    // Last of all, as a read-only folder could neither be filled nor cleared away.
    for (const [folder, stats] of folders) await copyAttributes(folder, stats, options);
    await renameFile(temporary.path, to, options);
  } finally {
    try {
      temporary.remove();
    } catch {
      // The first failure is the one to report.
    }
  }
}

async function copyEntry(
  from: string,
  to: string,
  folders: [string, Stats][],
  options: CopyOptions,
): Promise<void> {
  options.signal?.throwIfAborted();
  const stats = await fs.lstat(from);
  if (stats.isSymbolicLink()) return fs.symlink(await fs.readlink(from), to);
  if (stats.isFile()) return copyFile(from, to, stats, options);
  if (!stats.isDirectory()) throw ioError('EINVAL', `${from} is not a file, a folder or a link`);

  await fs.mkdir(to, 0o700);
  for (const name of await fs.readdir(from)) {
    await copyEntry(path.join(from, name), path.join(to, name), folders, options);
  }
  folders.push([to, stats]);
}

async function copyFile(
  from: string,
  to: string,
  stats: Stats,
  options: CopyOptions,
): Promise<void> {
  const { signal, isMove } = options;
  if (signal && stats.size > MAX_UNSTOPPABLE_BYTES) {
    await fs.writeFile(to, chunksOf(from), { signal, flag: 'wx', mode: 0o600 });
  } else {
    await fs.copyFile(from, to, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  }
  if (isMove) await flush(to);
  await copyAttributes(to, stats, options);
}

// A generator opens the file only once it is read, when there is someone to hear of a failure.
async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  yield* createReadStream(file, { highWaterMark: STREAM_CHUNK_BYTES });
}

async function flush(file: string): Promise<void> {
  await fs.chmod(file, 0o600);
  const handle = await fs.open(file, 'r+');
  await handle.sync().finally(() => handle.close());
}

async function copyAttributes(to: string, stats: Stats, { isMove }: CopyOptions): Promise<void> {
  // Only root can give a file away. Under a new owner, set-id bits would lend that owner's rights.
  const keptOwner =
    isMove &&
    (await fs.chown(to, stats.uid, stats.gid).then(
      () => true,
      () => false,
    ));
  if (isMove) await fs.utimes(to, stats.atime, stats.mtime);
  const dropped = keptOwner || stats.isDirectory() ? 0 : SET_ID_BITS;
  await fs.chmod(to, permissionsOf(stats) & ~dropped);
}
