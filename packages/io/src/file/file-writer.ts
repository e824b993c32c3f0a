import { brand } from '@zf/core';
import { Writer } from '../write/writer';
import type { FileCursor } from './file-cursor';
import { closeFile, openForWriting } from './open';
import type { FileTarget, FileWriterOptions } from './types';

/**
 * Writes a file of any size through a buffer, from its end. A path is created or emptied first,
 * unless `append` is set. A descriptor is never emptied.
 *
 * @example
 * ```ts
 * import { FileWriter } from '@zf/io/node';
 *
 * const log = new FileWriter('events.bin', { append: true });
 * log.writePrefixedString('started', 'UInt16BE').close();
 * ```
 */
export class FileWriter extends Writer {
  static {
    brand(this, 'IoFileWriter');
  }

  /** @internal */
  declare readonly _cursor: FileCursor;

  /** Opens the file at once, and throws `FILE_FAILED` if it cannot. */
  constructor(file: FileTarget, options?: FileWriterOptions) {
    super(openForWriting(file, options));
  }

  /** Hands what is buffered to the operating system, where other code can see it. */
  flush(): this {
    this._cursor.flush();
    return this;
  }

  /** Flushes and looks at the file again, so as to see what other code has written. */
  refresh(): this {
    this._cursor.refresh();
    return this;
  }

  /** The descriptor, which other code may use too. */
  get fd(): number {
    return this._cursor.fd;
  }

  /** Flushes, and ends the use of this object even if that fails. Closing again does nothing. */
  close(): void {
    closeFile(this);
  }

  /** Closes it at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
