import type { Bytes } from '../cursor/bytes';
import type { IoOptions } from '../options/types';

// Streams are described by their shape, so that these types need neither Node's nor the DOM's.

/** What is used of a web `ReadableStream`. */
export interface WebReadable {
  getReader(): {
    readonly closed?: Promise<unknown>;
    read(): Promise<{ done: boolean; value?: Bytes }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** What is used of a web `WritableStream`. */
export interface WebWritable {
  getWriter(): {
    readonly closed?: Promise<unknown>;
    readonly desiredSize: number | null;
    write(chunk: Uint8Array<ArrayBuffer>): Promise<void>;
    close(): Promise<void>;
    abort(reason?: unknown): Promise<void>;
  };
}

/** What is used of a Node `Writable`. */
export interface NodeWritable {
  readonly destroyed?: boolean;
  readonly writableFinished?: boolean;
  write(chunk: Uint8Array, callback: (error?: Error | null) => void): boolean;
  end(callback: (error?: Error | null) => void): unknown;
  on(event: 'error' | 'close', listener: (error?: unknown) => void): unknown;
  destroy?(): unknown;
}

/** A socket, a Node or web readable stream, or any iterable of chunks. */
export type ByteSource = WebReadable | AsyncIterable<Bytes> | Iterable<Bytes>;

/** A socket, or a Node or web writable stream. */
export type ByteSink = WebWritable | NodeWritable;

/** The options of one read from a stream. */
export interface ReadOptions {
  /** Makes this read throw `ABORTED`. The stream stays open, and no byte is lost. */
  signal?: AbortSignal;
}

/** The options of a `StreamReader`, a `StreamWriter` or `readMessages`. */
export interface StreamOptions extends IoOptions {
  /** Destroys the stream, and makes whatever waits on it throw `ABORTED`. */
  signal?: AbortSignal;
}
