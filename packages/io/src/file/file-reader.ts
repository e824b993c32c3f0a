import { brand } from '@zf/core';
import { Reader } from '../read/reader';
import { FileCursor } from './file-cursor';
import { closeFile, openForReading } from './open';
import type { FileOptions, FileTarget } from './types';

/**
 * Reads a file of any size through a buffer, from offset 0.
 *
 * @example
 * ```ts
 * import { FileReader } from '@zf/io/node';
 *
 * const png = new FileReader('picture.png');
 * const width = png.seek(16).readUInt32BE();
 * png.close();
 * ```
 */
export class FileReader extends Reader {
  static {
    brand(this, 'IoFileReader');
  }

  /** @internal */
  declare readonly _cursor: FileCursor;

  /** Opens the file at once, and throws `FILE_FAILED` if it cannot. */
  constructor(file: FileTarget, options?: FileOptions);
  /** @internal */
  constructor(cursor: FileCursor);
  constructor(file: FileTarget | FileCursor, options?: FileOptions) {
    super(file instanceof FileCursor ? file : openForReading(file, options));
  }

  /** The descriptor, which other code may use too. */
  get fd(): number {
    return this._cursor.fd;
  }

  /** Empties the buffer and looks at the size again, so as to see what other code has written. */
  refresh(): this {
    this._cursor.refresh();
    return this;
  }

  /** Ends the use of this object and its sub-readers. Closing again does nothing. */
  close(): void {
    closeFile(this);
  }

  /** Closes it at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.close();
  }
}
