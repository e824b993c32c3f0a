import { AsyncLocalStorage } from 'node:async_hooks';

/** The ways of asking about a path. */
export const PATH_KINDS = ['file', 'stat', 'folder', 'link'] as const;

/**
 * What a build can ask about: a path, an environment variable, today's date, the absolute place of
 * the project, or which files of a language are outdated.
 */
export type InputKind = (typeof PATH_KINDS)[number] | 'env' | 'day' | 'location' | 'outdated';

/** One question that a build asked of the world, and a fingerprint of the answer. */
export type Input = [kind: InputKind, name: string, answer: string];

/** The start of the answer to a question that failed, such as one about a missing file. */
export const FAILED = '!';

const current = new AsyncLocalStorage<InputRecord | undefined>();

/** All that some work has read. The same answers to the same questions give the same result. */
export class InputRecord {
  readonly #inputs = new Map<string, Input>();
  /** False once the work has depended on something that cannot be asked again. */
  isComplete = true;

  /** Runs `work`, and records what it reads, also after it has waited. */
  capture<T>(work: () => T): T {
    return current.run(this, work);
  }

  get inputs(): Input[] {
    return [...this.#inputs.values()];
  }

  /** The absolute paths of the files whose content was read, sorted. */
  get files(): string[] {
    return this.inputs
      .filter(([kind, , answer]) => kind === 'file' && !answer.startsWith(FAILED))
      .map(([, file]) => file)
      .sort();
  }

  answerTo(kind: InputKind, name: string): string | undefined {
    return this.#inputs.get(`${kind} ${name}`)?.[2];
  }

  add(input: Input): void {
    const key = `${input[0]} ${input[1]}`;
    const known = this.#inputs.get(key);
    // It changed while the work ran, which may have used either answer.
    if (known && known[2] !== input[2]) this.isComplete = false;
    this.#inputs.set(key, input);
  }
}

/** Adds to the record in progress. Without one, `answer` is not called. */
export function recordInput(kind: InputKind, name: string, answer: () => string): void {
  current.getStore()?.add([kind, name, answer()]);
}

/** For work that reads what we cannot see, as another program does. Its build is not cached. */
export function recordUnknownInput(): void {
  const record = current.getStore();
  if (record) record.isComplete = false;
}

/** For work whose result would differ if the project were moved, as with an absolute path. */
export function recordLocation(): void {
  recordInput('location', '', () => '');
}

/** True within work whose record is complete so far. */
export function isRecording(): boolean {
  return current.getStore()?.isComplete ?? false;
}

/** For reads that are no inputs, such as those of the output folder. */
export function withoutRecording<T>(work: () => T): T {
  return current.run(undefined, work);
}
