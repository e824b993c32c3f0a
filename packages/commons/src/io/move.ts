import { promises as fs } from 'node:fs';
import { renameFile } from '@zf/core/node';
import { systemCodeOf } from '../commons-error';
import type { OperationContext } from '../operation/context';
import { invalidOption } from '../operation/rules';
import { copyAtomically } from './copy-tree';
import { removeTree } from './folders';
import { checkRemovable, ifAbsent, locate } from './paths';
import { prepareDestination, Transfer, type TransferSettings } from './transfer';

/** `io_Move`: renames a file, a link or a folder. Across devices it copies, and only then deletes. */
export class IoMove extends Transfer {
  protected override validate(settings: TransferSettings): void {
    if (typeof settings.source === 'string') checkRemovable(settings.source);
    super.validate(settings);
  }

  protected async run(settings: TransferSettings, context: OperationContext): Promise<void> {
    const from = await locate(settings.source);
    const { to, existed } = await prepareDestination(from, settings, context);
    if (existed) await checkDistinct(from, to);
    context.signal?.throwIfAborted();

    const isRenamed = await rename(from, to);
    if (!isRenamed) await copyAtomically(from, to, { signal: context.signal, isMove: true });
    context.changed(existed ? 'modified' : 'created', to);
    if (!isRenamed) await removeTree(from);
    context.changed('deleted', from);
  }
}

/** False when the two are on different devices. */
async function rename(from: string, to: string): Promise<boolean> {
  try {
    await renameFile(from, to);
    return true;
  } catch (error) {
    if (systemCodeOf(error) === 'EXDEV') return false;
    throw error;
  }
}

// Moving a link onto its own target would destroy the only copy, and renaming one hard link onto
// another does nothing at all.
async function checkDistinct(from: string, to: string): Promise<void> {
  const source = await fs.stat(from, { bigint: true }).catch(ifAbsent);
  const old = await fs.lstat(to, { bigint: true });
  if (source?.ino === old.ino && source.dev === old.dev) {
    throw invalidOption('destination', 'the source and the destination are the same file');
  }
}
