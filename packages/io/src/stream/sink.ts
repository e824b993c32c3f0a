import { invalidArgument } from '../errors/messages';
import { streamFailure } from './lifetime';
import type { ByteSink, NodeWritable, WebWritable } from './types';

/** What the kinds of sink have in common. */
export interface Sink {
  /** `done` settles once the sink has dealt with the bytes. `hasRoom` is false for back-pressure. */
  write(bytes: Uint8Array<ArrayBuffer>): { done: Promise<void>; hasRoom: boolean };
  end(): Promise<void>;
  /** Never throws: it is called when the outcome is already decided. */
  destroy(reason?: unknown): void;
}

/** What happens to a sink while no call may be waiting on it. Neither is called at once. */
export interface SinkListener {
  onFailure(cause: unknown): void;
  /** There is nothing left to destroy. */
  onClose(): void;
}

export function openSink(sink: ByteSink, listener: SinkListener): Sink {
  if (typeof sink === 'object' && sink !== null) {
    if ('getWriter' in sink) return webSink(sink, listener);
    if ('write' in sink && 'end' in sink && 'on' in sink) return nodeSink(sink, listener);
  }
  throw invalidArgument('sink', 'a writable stream', sink);
}

function webSink(stream: WebWritable, { onClose }: SinkListener): Sink {
  let writer: ReturnType<WebWritable['getWriter']>;
  try {
    writer = stream.getWriter();
  } catch (cause) {
    throw streamFailure(cause);
  }
  writer.closed?.then(onClose, onClose);
  return {
    write: (bytes) => ({ done: writer.write(bytes), hasRoom: (writer.desiredSize ?? 0) > 0 }),
    end: () => writer.close(),
    destroy: (reason) => void writer.abort(reason).catch(() => {}),
  };
}

function nodeSink(stream: NodeWritable, { onFailure, onClose }: SinkListener): Sink {
  stream.on('error', onFailure);
  // A destroyed stream may never call back for the write that it was busy with.
  stream.on('close', () => {
    if (!stream.writableFinished) onFailure(closedEarly());
    onClose();
  });
  if (stream.destroyed) queueMicrotask(onClose);
  return {
    write(bytes) {
      let hasRoom = false;
      const done = called((callback) => (hasRoom = stream.write(bytes, callback)));
      return { done, hasRoom };
    },
    async end() {
      // A socket ends its own writing when the peer does, unless it allows half-open connections.
      if (stream.writableFinished) return;
      if (stream.destroyed) throw closedEarly();
      await called((callback) => stream.end(callback));
    },
    destroy: () => stream.destroy?.(),
  };
}

function closedEarly(): Error {
  return new Error('it closed before writing had ended');
}

function called(start: (callback: (error?: Error | null) => void) => void): Promise<void> {
  return new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));
}
