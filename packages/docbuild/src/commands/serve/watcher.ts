import * as fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../project/types';
import { isWithin } from '../../support/paths';

/** An editor saves in several steps, and a checkout touches many files. */
const SETTLE_MS = 40;
const IGNORED = /^[.#]|~$|\.(sw[a-z]|tmp)$|^(node_modules|4913)$/;

/** Calls back, one call at a time, when anything changes in a project's folders. */
export class Watcher {
  private readonly watchers = new Map<string, { watcher: fs.FSWatcher; inode: number }>();
  private timer?: NodeJS.Timeout;
  private running: Promise<unknown> = Promise.resolve();
  private isQueued = false;
  private isClosed = false;

  constructor(private readonly onChange: () => Promise<unknown>) {}

  /** Folders are watched rather than files, as editors replace files and translations appear. */
  follow({ root, languages, paths, baseDir, buildDir, config, configFile }: Project): void {
    if (this.isClosed) return;
    const { theme, comments, api } = config;
    const settings = [configFile, theme?.css, theme?.logo, comments?.template, api?.map]
      .filter((file) => typeof file === 'string')
      .map((file) => path.dirname(path.resolve(baseDir, file)));
    const folders = new Set([
      ...[root, ...languages.map(({ dir }) => dir), ...paths].flatMap((dir) =>
        foldersIn(dir, buildDir),
      ),
      ...settings,
    ]);
    for (const [dir, { watcher, inode }] of this.watchers) {
      if (folders.has(dir) && fs.statSync(dir, { throwIfNoEntry: false })?.ino === inode) continue;
      watcher.close();
      this.watchers.delete(dir);
    }
    for (const dir of folders) if (!this.watchers.has(dir)) this.watch(dir);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const { watcher } of this.watchers.values()) watcher.close();
    await this.running;
  }

  private watch(dir: string): void {
    try {
      const inode = fs.statSync(dir).ino;
      const watcher = fs.watch(dir, (_, name) => {
        if (!name || !isNoSource(path.join(dir, name))) this.schedule();
      });
      this.watchers.set(dir, { watcher: watcher.on('error', () => this.schedule()), inode });
    } catch (error) {
      // A folder that has just gone, or is closed to us, holds nothing that a build could read.
      if (!/^(ENOENT|EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.isQueued) return;
      this.isQueued = true;
      this.running = this.running.then(() => {
        this.isQueued = false;
        return this.isClosed || this.onChange();
      });
    }, SETTLE_MS);
  }
}

/** Each build is reported, so a log among the sources would start the next build without end. */
export function isNoSource(file: string, outputs = [1, 2]): boolean {
  if (IGNORED.test(path.basename(file)) || file.endsWith('.log')) return true;
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true });
    return outputs
      .map((descriptor) => fs.fstatSync(descriptor, { bigint: true }))
      .some((output) => output.isFile() && output.dev === dev && output.ino === ino);
  } catch {
    return false;
  }
}

function foldersIn(dir: string, except: string): string[] {
  try {
    const inner = fs
      .readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !IGNORED.test(entry.name))
      .map(({ name }) => path.join(dir, name))
      .filter((folder) => !isWithin(except, folder));
    return [dir, ...inner.flatMap((folder) => foldersIn(folder, except))];
  } catch {
    return [];
  }
}
