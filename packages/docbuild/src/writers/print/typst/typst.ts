import { fork, type ChildProcess } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { onExit } from '@zf/core/node';
import { DocbuildError, type DocbuildErrorCode } from '../../../support/errors/docbuild-error';
import { throwIfAborted } from '../../../support/errors/wrap';
import { recordUnknownInput } from '../../../support/inputs/record';
import type { Compiler } from './compiler';

export interface Request {
  method: keyof Compiler;
  args: unknown[];
}

export type Reply = { value: unknown } | { error: { code: DocbuildErrorCode; message: string } };

const MAX_LOG_LENGTH = 2000;

/**
 * Typst in a process of its own. A thread could not be stopped within native code, and would not
 * give back the gigabytes that a large book takes.
 */
export class Typst {
  readonly #child: ChildProcess;
  readonly #signal?: AbortSignal;
  /** Says how the process ended. */
  readonly #ended: Promise<string>;

  constructor(signal?: AbortSignal) {
    // It reads the system's fonts.
    recordUnknownInput();
    const manifest = createRequire(import.meta.url).resolve('@zf/docbuild/package.json');
    const child = fork(path.join(path.dirname(manifest), 'dist', 'typst-child.js'), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    const kill = (): void => void child.kill('SIGKILL');
    const release = onExit(kill);
    signal?.addEventListener('abort', kill);
    let log = '';
    child.stderr?.on('data', (text) => (log = (log + String(text)).slice(0, MAX_LOG_LENGTH)));
    this.#child = child;
    this.#signal = signal;
    this.#ended = new Promise<string>((resolve) => {
      child.on('error', ({ message }) => resolve(message));
      child.on('close', (code, name) => {
        const hint = name === 'SIGKILL' ? ', perhaps for lack of memory' : '';
        resolve(`it ended with ${name ?? `code ${code}`}${hint}${log && `: ${log.trim()}`}`);
      });
    }).finally(() => {
      release();
      signal?.removeEventListener('abort', kill);
    });
  }

  /** Calls a method of the compiler. One call must end before the next begins. */
  async call<Method extends keyof Compiler>(
    method: Method,
    ...args: Parameters<Compiler[Method]>
  ): Promise<Awaited<ReturnType<Compiler[Method]>>> {
    throwIfAborted(this.#signal);
    const reply = await Promise.race([
      this.#ended,
      new Promise<Reply>((resolve) => {
        this.#child.once('message', resolve);
        // A message that cannot be sent means that the process has ended, which says why.
        this.#child.send({ method, args } satisfies Request, () => {});
      }),
    ]);
    throwIfAborted(this.#signal);
    if (typeof reply === 'string')
      throw new DocbuildError('COMMAND_FAILED', `Typst failed: ${reply}`);
    if ('error' in reply) throw new DocbuildError(reply.error.code, reply.error.message);
    return reply.value as Awaited<ReturnType<Compiler[Method]>>;
  }

  async close(): Promise<void> {
    this.#child.kill('SIGKILL');
    await this.#ended;
  }
}
