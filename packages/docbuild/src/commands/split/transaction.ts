import { readFile, rm } from 'node:fs/promises';
import { writeFileAtomic } from '@zf/core/node';
import type { Source } from '../../xml/source/source';

/** Writes to sources that can be taken back. */
export class Transaction {
  private readonly reversals: (() => Promise<void>)[] = [];

  get isEmpty(): boolean {
    return this.reversals.length === 0;
  }

  async create(source: Source): Promise<void> {
    await source.save();
    this.reversals.push(() => rm(source.path, { force: true }));
  }

  async replace(source: Source): Promise<void> {
    const original = await readFile(source.path);
    await source.save();
    this.reversals.push(() => writeFileAtomic(source.path, original));
  }

  async undo(): Promise<void> {
    for (let reverse; (reverse = this.reversals.pop());) await reverse();
  }
}
