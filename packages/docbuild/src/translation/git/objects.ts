import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { gitEnded, startGit } from './run';

export interface GitObject {
  id: string;
  bytes: Buffer;
}

interface Request {
  resolve(object: GitObject | null): void;
  reject(error: unknown): void;
}

/** Reads any number of objects through one `git cat-file` process. */
export class ObjectReader {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<void>;
  readonly #waiting: Request[] = [];
  #chunks: Buffer[] = [];
  #buffered = 0;
  #needed = 0;
  #failure?: unknown;

  constructor(root: string) {
    this.#child = startGit(root, ['cat-file', '--batch']);
    this.#child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    this.#ended = gitEnded(this.#child).catch((error: unknown) => {
      this.#failure = error;
      for (const request of this.#waiting.splice(0)) request.reject(error);
    });
  }

  /** Null where the name is unknown or ambiguous. */
  async read(name: string): Promise<GitObject | null> {
    if (this.#failure) throw this.#failure;
    if (/[\r\n]/.test(name)) return null;
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      this.#child.stdin.write(`${name}\n`);
    });
  }

  async close(): Promise<void> {
    this.#child.stdin.end();
    await this.#ended;
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    if (this.#buffered < this.#needed) return;
    let rest = Buffer.concat(this.#chunks);
    this.#needed = 0;
    for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
      const [, id, size] = /^([0-9a-f]+) \w+ (\d+)$/.exec(rest.toString('utf8', 0, end)) ?? [];
      const length = id ? end + Number(size) + 2 : end + 1;
      if (rest.length < length) {
        this.#needed = length;
        break;
      }
      this.#waiting.shift()?.resolve(id ? { id, bytes: rest.subarray(end + 1, length - 1) } : null);
      rest = rest.subarray(length);
    }
    this.#chunks = [rest];
    this.#buffered = rest.length;
  }
}
