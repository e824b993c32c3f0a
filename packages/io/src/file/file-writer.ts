import { brand } from '@zf/core';
import { Writer } from '../write/writer';
import type { FileCursor } from './file-cursor';
import { closeFile, openForWriting } from './open';
import type { FileTarget, FileWriterOptions } from './types';

/**
 * Writes a file of any size through a buffer, from its end. A path is created or emptied first,
 * unless `append` is set. A descriptor is never emptied.
 */
export class FileWriter extends Writer {
  static {
    brand(this, 'IoFileWriter');
  }

  /** @internal */
  declare readonly _cursor: FileCursor;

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

  [Symbol.dispose](): void {
    this.close();
  }
}
