import * as fs from 'node:fs';
import path from 'node:path';
import { createTemporaryFolder } from '@zf/core/node';
import { removeIfEmpty, STAGING } from './manifest';
import { contentOf, type OutputFile } from './output';
import { writeFailure } from './publish';

const MAX_HELD_BYTES = 32 * 1024 * 1024;

/** Holds a build's files as bytes, and those beyond a limit on disk, inside their future folder. */
export class Spool {
  readonly #dir: string;
  #room: number;
  #folder?: ReturnType<typeof createTemporaryFolder>;
  /** The topmost folder that had to be made. */
  #created?: string;
  #count = 0;

  constructor(dir: string, maxHeldBytes: number = MAX_HELD_BYTES) {
    this.#dir = dir;
    this.#room = maxHeldBytes;
  }

  keep(file: OutputFile): OutputFile {
    try {
      const content = contentOf(file);
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      this.#room -= bytes.length;
      if (this.#room >= 0) return bytes;
      if (!this.#folder) {
        this.#created = fs.mkdirSync(this.#dir, { recursive: true });
        this.#folder = createTemporaryFolder(STAGING, this.#dir);
      }
      const copyOf = path.join(this.#folder.path, String(this.#count++));
      fs.writeFileSync(copyOf, bytes);
      return { copyOf, isSpooled: true };
    } catch (error) {
      throw writeFailure(this.#dir, error);
    }
  }

  /** Removes what was not published, and the folders that were made only for that. */
  close(): void {
    this.#folder?.remove();
    if (this.#created === undefined) return;
    const top = path.toNamespacedPath(this.#created);
    for (let dir = this.#dir; removeIfEmpty(dir) && path.toNamespacedPath(dir) !== top;) {
      dir = path.dirname(dir);
    }
  }
}
