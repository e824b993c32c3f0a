import type { Bytes } from '../cursor/bytes';
import { invalidArgument } from '../errors/messages';
import { streamFailure } from './lifetime';
import type { ByteSource, WebReadable } from './types';

/** What the kinds of source have in common. Nothing is pulled until `next` is called. */
export interface Source {
  next(): Promise<{ done?: boolean; value?: Bytes }>;
  /** Never throws: it is called when the outcome is already decided. */
  destroy(reason?: unknown): void;
}

interface NodeReadable {
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Bytes>;
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

export function openSource(source: ByteSource): Source {
  // Bytes are iterable too, but as numbers.
  if (typeof source === 'object' && source !== null && !ArrayBuffer.isView(source)) {
    if ('getReader' in source) return webSource(source);
    if (isNodeReadable(source)) return nodeSource(source);
    if (Symbol.asyncIterator in source) return iteratorSource(source[Symbol.asyncIterator]());
    if (Symbol.iterator in source) return iteratorSource(source[Symbol.iterator]());
  }
  throw invalidArgument('source', 'a readable stream or an iterable of chunks', source);
}

function isNodeReadable(source: object): source is NodeReadable {
  return 'iterator' in source && 'on' in source && 'destroy' in source;
}

function webSource(stream: WebReadable): Source {
  let reader: ReturnType<WebReadable['getReader']>;
  try {
    reader = stream.getReader();
  } catch (cause) {
    throw streamFailure(cause);
  }
  return {
    async next() {
      const result = await reader.read();
      if (result.done) reader.releaseLock();
      return result;
    },
    destroy(reason) {
      reader.cancel(reason).catch(ignore);
      reader.releaseLock();
    },
  };
}

function nodeSource(stream: NodeReadable): Source {
  // The default iterator destroys a socket when its input ends, and with it any unsent reply.
  const iterator = stream.iterator({ destroyOnReturn: false });
  // The iterator reports an error from before its first use, which would otherwise be uncaught.
  stream.on('error', ignore);
  return { next: () => iterator.next(), destroy: () => stream.destroy() };
}

function iteratorSource(iterator: AsyncIterator<Bytes> | Iterator<Bytes>): Source {
  const finish = async (): Promise<unknown> => iterator.return?.();
  return { next: async () => iterator.next(), destroy: () => void finish().catch(ignore) };
}

function ignore(): void {}
