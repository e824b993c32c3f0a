import path from 'node:path';
import { BOOLEAN, TEXT, type Rules } from '@zf/core/check';
import { writeFileAtomic } from '@zf/core/node';
import { aContent, held, isStream, readStream, type Content } from '../content/content';
import { toBytes } from '../content/text';
import type { OperationContext } from '../operation/context';
import { aPath, checkSettings, invalidOption } from '../operation/rules';
import { changeFile } from './change-file';
import { FileOperation } from './file-operation';
import { aMode, modeBits, type Mode } from './mode';
import { toPath, type PathLike } from './paths';
import { writeInPlace, type Bytes } from './write-in-place';

export interface WriteSettings {
  fileName: string;
  content: Content;
  encoding?: string;
  append?: boolean;
  atomic?: boolean;
  mode?: Mode;
  createMissedParents?: boolean;
}

const RULES: Rules = {
  fileName: aPath,
  content: aContent,
  encoding: TEXT,
  append: BOOLEAN,
  atomic: BOOLEAN,
  mode: aMode,
  createMissedParents: BOOLEAN,
};

/** `io_Write`: replaces a file or adds to it, and gives its absolute path. */
export class IoWrite extends FileOperation<string, WriteSettings> {
  protected override readonly required = ['fileName', 'content'] as const;

  setFileName(fileName: PathLike): this {
    return this.set({ fileName: toPath(fileName) });
  }

  setContent(content: Content): this {
    return this.set({ content: held(content) });
  }

  /** The encoding in which a string is written. Defaults to UTF-8. */
  setEncoding(encoding: string): this {
    return this.set({ encoding });
  }

  setAppend(append: boolean): this {
    return this.set({ append });
  }

  /** False writes in place, for a file that has hard links or is a mount point. */
  setAtomic(atomic: boolean): this {
    return this.set({ atomic });
  }

  /** The file's exact permissions. By default it keeps its own, and a new one follows the umask. */
  setMode(mode: Mode): this {
    return this.set({ mode });
  }

  setCreateMissedParents(createMissedParents: boolean): this {
    return this.set({ createMissedParents });
  }

  protected override validate(settings: WriteSettings): void {
    checkSettings(settings, RULES);
    const { encoding = 'utf-8', content } = settings;
    if (isStream(content) && !/^utf-?8$/i.test(encoding)) {
      throw invalidOption('encoding', `a stream cannot be written as ${encoding}; pass a string`);
    }
  }

  protected override describe({ fileName }: WriteSettings): Record<string, string> {
    return { path: fileName };
  }

  protected override disabledResult({ fileName }: WriteSettings): string {
    return path.resolve(fileName);
  }

  protected async run(settings: WriteSettings, context: OperationContext): Promise<string> {
    const { fileName, append = false, atomic = true, createMissedParents } = settings;
    const options = { mode: modeBits(settings.mode), signal: context.signal };
    const data = bytesOf(settings, context.signal);
    await changeFile(
      fileName,
      createMissedParents,
      context,
      () =>
        atomic && !append
          ? writeFileAtomic(fileName, data, options)
          : writeInPlace(fileName, data, { ...options, append }),
      isStream(settings.content),
    );
    return path.resolve(fileName);
  }
}

function bytesOf({ content, encoding }: WriteSettings, signal: AbortSignal | undefined): Bytes {
  if (typeof content === 'string') return toBytes(content, encoding);
  return isStream(content) ? readStream('content', content, signal) : content;
}
