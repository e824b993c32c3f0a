import { promises as fs } from 'node:fs';
import path from 'node:path';
import type { OperationContext } from '../operation/context';
import { copyAtomically } from './copy-tree';
import { lstatIfPresent } from './paths';
import { checkSameKind, prepareDestination, Transfer, type TransferSettings } from './transfer';

/** `io_Copy`: copies a file or a folder with its permissions. Links inside a folder stay links. */
export class IoCopy extends Transfer {
  protected async run(settings: TransferSettings, context: OperationContext): Promise<void> {
    const from = await fs.realpath(settings.source);
    const { to } = await prepareDestination(from, settings, context);
    await merge(from, to, context);
  }
}

/** Copies over what is there, keeping the entries that only the destination has. */
async function merge(from: string, to: string, context: OperationContext): Promise<void> {
  const old = await lstatIfPresent(to);
  if (old) checkSameKind(await fs.lstat(from), old, to);
  if (!old?.isDirectory()) {
    await copyAtomically(from, to, { signal: context.signal });
    return context.changed(old ? 'modified' : 'created', to);
  }
  for (const name of await fs.readdir(from)) {
    await merge(path.join(from, name), path.join(to, name), context);
  }
}
