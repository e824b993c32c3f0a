import { sharedState } from '@zf/core';
import { send } from './kill-tree';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * A child in a process group of its own does not get the terminal's Ctrl-C, and would outlive this
 * process. While any such group runs, this passes the end of this process on to it.
 */
class GroupGuard {
  readonly #groups = new Set<number>();
  #isListening = false;

  add(group: number): void {
    this.#groups.add(group);
    if (this.#isListening) return;
    this.#isListening = true;
    process.on('exit', this.#onExit);
    for (const signal of ENDING_SIGNALS) process.prependListener(signal, this.#onSignal);
  }

  delete(group: number): void {
    this.#groups.delete(group);
    // Signal handlers are costly to set up, and one command is often followed at once by the next.
    setImmediate(() => this.#stopIfIdle());
  }

  #stopIfIdle(): void {
    if (this.#groups.size > 0) return;
    this.#isListening = false;
    process.off('exit', this.#onExit);
    for (const signal of ENDING_SIGNALS) process.off(signal, this.#onSignal);
  }

  readonly #onExit = (): void => this.#forward('SIGTERM');

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    // Out of the way first: other libraries also end the process only if they alone are listening.
    process.off(signal, this.#onSignal);
    const isFatal = process.listenerCount(signal) === 0;
    if (isFatal || signal === 'SIGINT') this.#forward(signal);
    if (isFatal) return send(process.pid, signal);
    setImmediate(() => {
      if (!this.#isListening || process.listeners(signal).includes(this.#onSignal)) return;
      process.prependListener(signal, this.#onSignal);
    });
  };

  #forward(signal: NodeJS.Signals): void {
    for (const group of this.#groups) send(-group, signal);
  }
}

export function groupGuard(): Pick<GroupGuard, 'add' | 'delete'> {
  return sharedState('commons/process-groups/v1', () => new GroupGuard());
}
