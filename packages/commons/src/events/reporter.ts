import { sharedState, type Logger } from '@zf/core';
import { messageOf, type CommonsError } from '../commons-error';
import type { Change, CommonsEvent, Details, EventBody, Listener } from './events';
import { label, logLine, oneLine } from './log-line';
import { hideCredentials, hideSecrets } from './redact';

export interface Audience {
  verbose: boolean;
  logs: readonly Logger[];
  listeners: readonly Listener[];
}

/** Tells the logs and listeners of one execution what happens in it. */
export class Reporter {
  audience: Audience = { verbose: false, logs: [], listeners: [] };
  details: Details = {};
  secrets: readonly string[] = [];
  readonly #changes: Change[] = [];
  readonly #runId = ++sharedState('commons/runs/v1', () => ({ count: 0 })).count;
  readonly #began = performance.now();
  #ended = false;

  constructor(
    readonly name: string,
    readonly id: string | null,
    readonly mocked: boolean,
  ) {}

  get label(): string {
    return label(this.name, this.id, this.details);
  }

  describe(details: Readonly<Record<string, string | undefined>>): void {
    const shown: Record<string, string> = {};
    for (const [key, value] of Object.entries(details)) {
      if (value === undefined) continue;
      // A folder may well be called `key=1`, and callers compare these two with their own paths.
      const isPath = key === 'path' || key === 'destination';
      shown[key] = isPath ? hideSecrets(String(value), this.secrets) : this.hide(String(value));
    }
    this.details = Object.freeze(shown);
  }

  hide(text: string): string {
    return hideCredentials(hideSecrets(text, this.secrets));
  }

  changed(action: string, target: string): void {
    this.#changes.push({ action, target: hideSecrets(target, this.secrets) });
  }

  succeed(): void {
    this.emit({ type: 'success', changes: [...this.#changes] });
    this.#ended = true;
  }

  fail(error: CommonsError): void {
    this.emit({ type: 'failure', error, changes: [...this.#changes] });
    this.#ended = true;
  }

  emit(body: EventBody): void {
    const { verbose, listeners } = this.audience;
    // Work that ignores its signal may go on after its timeout has been reported.
    if (this.#ended || (!verbose && listeners.length === 0)) return;
    const { name, id, details, mocked } = this;
    const duration = performance.now() - this.#began;
    const event: CommonsEvent = {
      ...body,
      name,
      id,
      runId: this.#runId,
      duration,
      details,
      mocked,
    };
    if (event.type === 'chunk') Object.defineProperty(event, 'data', { enumerable: false });
    Object.freeze(event);

    const line = verbose && logLine(event);
    if (line) this.#log(...line);
    for (const listener of listeners) {
      shielded(
        () => (typeof listener === 'function' ? listener(event) : listener.listen(event)),
        (error) =>
          this.#log(
            'warn',
            `${this.label}: a listener threw on ${event.type}: ${messageOf(error)}`,
          ),
      );
    }
  }

  #log(level: keyof Logger, text: string): void {
    const line = oneLine(this.hide(text));
    // When a log fails there is nowhere left to say so.
    for (const log of this.audience.logs) shielded(() => log[level](line));
  }
}

/** Calls an observer so that neither its exception nor its rejection reaches the operation. */
function shielded(observer: () => unknown, onError?: (error: unknown) => void): void {
  new Promise((resolve) => resolve(observer())).catch(onError).catch(() => {});
}
