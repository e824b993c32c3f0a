import { promises as fs } from 'node:fs';
import path from 'node:path';
import { BOOLEAN, type Rules } from '@zf/core/check';
import type { OperationContext } from '../operation/context';
import { aPath, checkSettings } from '../operation/rules';
import { FileOperation } from './file-operation';
import { removeTree } from './folders';
import { checkRemovable, ifAbsent, locate, toPath, type PathLike } from './paths';

export interface DeleteSettings {
  name: string;
  ignoreIfAbsent?: boolean;
  recursive?: boolean;
}

const RULES: Rules = { name: aPath, ignoreIfAbsent: BOOLEAN, recursive: BOOLEAN };

/** `io_Delete`: deletes a file, a link, or a folder with all in it. It never follows a link. */
export class IoDelete extends FileOperation<void, DeleteSettings> {
  protected override readonly required = ['name'] as const;

  setName(name: PathLike): this {
    return this.set({ name: toPath(name) });
  }

  setIgnoreIfAbsent(ignoreIfAbsent: boolean): this {
    return this.set({ ignoreIfAbsent });
  }

  /** False refuses a folder that is not empty. */
  setRecursive(recursive: boolean): this {
    return this.set({ recursive });
  }

  protected override validate(settings: DeleteSettings): void {
    if (typeof settings.name === 'string') checkRemovable(settings.name);
    checkSettings(settings, RULES);
  }

  protected override describe({ name }: DeleteSettings): Record<string, string> {
    return { path: name };
  }

  protected async run(settings: DeleteSettings, context: OperationContext): Promise<void> {
    const { name, ignoreIfAbsent, recursive = true } = settings;
    try {
      const entry = await locate(name);
      if (!recursive && (await fs.lstat(entry)).isDirectory()) await fs.rmdir(entry);
      else await removeTree(entry, context.signal);
      context.changed('deleted', path.resolve(name));
    } catch (error) {
      if (!ignoreIfAbsent) throw error;
      ifAbsent(error);
    }
  }
}
