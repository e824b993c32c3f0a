type Chunk = string | Uint8Array;

/**
 * The chunks of a stream, ready to be written one by one. No surrogate pair is split between two, as
 * each half would become U+FFFD, and `signal` also ends the wait for a stream that has stalled.
 */
export async function* fileChunks(
  source: AsyncIterable<Chunk>,
  signal: AbortSignal | undefined,
): AsyncGenerator<Chunk> {
  let half = '';
  for await (const chunk of signal ? untilAborted(source, signal) : source) {
    if (typeof chunk === 'string') {
      const text = half + chunk;
      const last = text.slice(-1);
      half = /[\ud800-\udbff]/.test(last) ? last : '';
      yield half ? text.slice(0, -1) : text;
    } else {
      if (half) yield half;
      half = '';
      yield chunk;
    }
  }
  if (half) yield half;
}

async function* untilAborted(
  source: AsyncIterable<Chunk>,
  signal: AbortSignal,
): AsyncGenerator<Chunk> {
  const chunks = (async function* () {
    yield* source;
  })();
  try {
    for (;;) {
      const next = await nextUnlessAborted(chunks, signal);
      if (next.done) return;
      yield next.value;
    }
  } finally {
    // Closing an iterator waits for its pending chunk, which may never come.
    const closing = chunks.return().catch(() => {});
    if (signal.aborted) (source as { destroy?(): void }).destroy?.();
    else await closing;
  }
}

function nextUnlessAborted(
  chunks: AsyncIterator<Chunk>,
  signal: AbortSignal,
): Promise<IteratorResult<Chunk>> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason as Error);
    signal.addEventListener('abort', abort, { once: true });
    void chunks
      .next()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}
