import { promises as fs } from 'node:fs';
import path from 'node:path';
import type { OperationContext } from '../operation/context';
import { makeFolders } from './folders';
import { checkFileName, ifAbsent, ioError } from './paths';

/** Readies a file's folder, lets `write` do its work, and reports the file as created or modified. */
export async function changeFile(
  file: string,
  createMissedParents: boolean | undefined,
  context: OperationContext,
  write: () => Promise<void>,
): Promise<void> {
  const old = await fs.stat(file).catch(ifAbsent);
  if (!old) {
    checkFileName(file);
    await ensureParent(file, createMissedParents, context);
  }
  await write();
  context.changed(old ? 'modified' : 'created', path.resolve(file));
}

export async function ensureParent(
  entry: string,
  createMissedParents: boolean | undefined,
  context: OperationContext,
): Promise<void> {
  const folder = path.dirname(entry);
  if (createMissedParents) return makeFolders(folder, context);
  await fs.access(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    throw ioError(
      'ENOENT',
      `there is no folder ${folder}; make it, or setCreateMissedParents(true)`,
    );
  });
}
