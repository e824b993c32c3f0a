import { promises as fs, type Stats } from 'node:fs';
import path from 'node:path';
import { BOOLEAN, type Rules } from '@zf/core/check';
import type { OperationContext } from '../operation/context';
import { aPath, checkSettings, invalidOption } from '../operation/rules';
import { ensureParent } from './change-file';
import { FileOperation } from './file-operation';
import { checkFileName, ioError, locate, lstatIfPresent, toPath, type PathLike } from './paths';

export interface TransferSettings {
  source: string;
  destination: string;
  overwrite?: boolean;
  createMissedParents?: boolean;
}

const RULES: Rules = {
  source: aPath,
  destination: aPath,
  overwrite: BOOLEAN,
  createMissedParents: BOOLEAN,
};

/** What copying and moving have in common. */
export abstract class Transfer extends FileOperation<void, TransferSettings> {
  protected override readonly required = ['source', 'destination'] as const;

  setSource(source: PathLike): this {
    return this.set({ source: toPath(source) });
  }

  /** The new name itself, not a folder to put the source in. */
  setDestination(destination: PathLike): this {
    return this.set({ destination: toPath(destination) });
  }

  /** Allows a destination that exists. */
  setOverwrite(overwrite: boolean): this {
    return this.set({ overwrite });
  }

  setCreateMissedParents(createMissedParents: boolean): this {
    return this.set({ createMissedParents });
  }

  protected override validate(settings: TransferSettings): void {
    checkSettings(settings, RULES);
  }

  protected override describe({ source, destination }: TransferSettings): Record<string, string> {
    return { path: source, destination };
  }
}

/** Finds where the entry at the absolute path `from` is to go, and refuses a place that it cannot. */
export async function prepareDestination(
  from: string,
  { destination, overwrite, createMissedParents }: TransferSettings,
  context: OperationContext,
): Promise<{ to: string; existed: boolean }> {
  const source = await fs.lstat(from);
  if (!source.isDirectory()) checkFileName(destination);
  checkOutside(from, path.resolve(destination));
  await ensureParent(destination, createMissedParents, context);
  const to = await locate(destination);
  checkOutside(from, to);
  const old = await lstatIfPresent(to);
  if (old) {
    checkSameKind(source, old, to);
    if (!overwrite) throw ioError('EEXIST', 'the destination exists; call setOverwrite(true)');
  }
  return { to, existed: old !== undefined };
}

export function checkSameKind(source: Stats, old: Stats, to: string): void {
  if (source.isDirectory() === old.isDirectory()) return;
  throw old.isDirectory()
    ? ioError('EISDIR', `${to} is a folder, and a file cannot replace it; give the file's new name`)
    : ioError('ENOTDIR', `${to} is not a folder, and a folder cannot replace it`);
}

function checkOutside(from: string, to: string): void {
  if (to === from || to.startsWith(path.join(from, path.sep))) {
    throw invalidOption('destination', 'the destination is the source, or is inside it');
  }
}
