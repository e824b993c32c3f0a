import { realPath } from './real-path';

/** Runs the tasks for one file one at a time, in the order of the calls, however its path is spelt. */
export class FileQueue {
  readonly #tails = new Map<string, Promise<unknown>>();

  /** Starts `task` once every earlier one for `file` has settled, and gives its result. */
  run<Result>(file: string, task: () => Promise<Result>): Promise<Result> {
    // Many file systems ignore case and Unicode form. Elsewhere, sharing a queue costs only time.
    const key = realPath(file).normalize().toLowerCase();
    const result = (this.#tails.get(key) ?? Promise.resolve()).then(task);
    const leave = (): void => {
      if (this.#tails.get(key) === tail) this.#tails.delete(key);
    };
    const tail = result.then(leave, leave);
    this.#tails.set(key, tail);
    return result;
  }
}
