import type { Notice } from '../events/events';
import type { ResolvedOptions } from '../options';
import type { Operations } from '../plugins/built-in';

/** What an operation's `run` is given beside its settings. */
export interface OperationContext {
  /** Aborts on the operation's timeout or the caller's signal. Absent when it has neither. */
  readonly signal: AbortSignal | undefined;
  /** The instance's options, over the published defaults. */
  readonly options: Readonly<ResolvedOptions>;
  /** Records something that really happened, for the success or failure event. */
  changed(action: string, target: string): void;
  /** Sends an event to the listeners. */
  notify(notice: Notice): void;
  /** Makes an operation of the same `Commons` instance, which stops when this one does. */
  factory<Name extends keyof Operations>(name: Name): Operations[Name];
}
