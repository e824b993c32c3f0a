import type { CommonsError } from '../commons-error';

/** What an operation acts on, such as its `path`, `command` or `url`, with credentials hidden. */
export type Details = Readonly<Record<string, string>>;

/** Something that an operation really did. */
export interface Change {
  /** The built-in operations report `created`, `modified`, `deleted` and `sent`. */
  readonly action: string;
  /** An absolute path, or a recipient. */
  readonly target: string;
}

interface EventBase {
  /** The operation's name, such as `io_Mkdir`. */
  readonly name: string;
  /** Its `setId`. */
  readonly id: string | null;
  /** The same in all events of one execution, and in no other. */
  readonly runId: number;
  /** Milliseconds since the execution began. */
  readonly duration: number;
  readonly details: Details;
  /** Whether a mock covers this execution. */
  readonly mocked: boolean;
}

/** What an operation may announce while it runs. */
export type Notice =
  | {
      readonly type: 'chunk';
      /** Not enumerable, so that logging the event shows none of the file. */
      readonly data: Uint8Array;
      readonly bytes: number;
      readonly totalBytes: number | null;
    }
  | { readonly type: 'progress'; readonly bytes: number; readonly totalBytes: number | null }
  | {
      readonly type: 'retry';
      /** The attempt that failed, from 1. */
      readonly attempt: number;
      readonly delay: number;
      readonly reason: string;
    };

export type EventBody =
  | Notice
  | { readonly type: 'start' }
  | { readonly type: 'success'; readonly changes: readonly Change[] }
  | {
      readonly type: 'failure';
      readonly error: CommonsError;
      readonly changes: readonly Change[];
    };

export type CommonsEvent = EventBase & EventBody;

export type Listener =
  ((event: CommonsEvent) => unknown) | { listen(event: CommonsEvent): unknown };
