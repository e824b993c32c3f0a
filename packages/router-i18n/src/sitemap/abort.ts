import { RouterError } from '../errors/router-error';

/** Throws `ABORTED` once the signal has fired. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw aborted(signal);
}

/** Settles as `work` does, or rejects with `ABORTED` as soon as the signal fires. */
export function untilAborted<Result>(
  work: Promise<Result>,
  signal: AbortSignal | undefined,
): Promise<Result> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(aborted(signal));
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    if (signal.aborted) abort();
  });
}

/** The items of `source`, whose wait for the next one the signal can end. */
export async function* abortable<Item>(
  source: AsyncGenerator<Item, void>,
  signal: AbortSignal | undefined,
): AsyncGenerator<Item, void> {
  try {
    for (let step; !(step = await untilAborted(source.next(), signal)).done;) yield step.value;
  } finally {
    // A generator closes only after its pending step, which a stalled query may never finish.
    const closing = source.return();
    if (signal?.aborted) closing.catch(() => {});
    else await closing;
  }
}

function aborted(signal: AbortSignal): RouterError {
  return new RouterError('ABORTED', 'the sitemap was aborted', { cause: signal.reason });
}
