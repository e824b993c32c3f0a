import type { Cancellation } from './cancellation';

// A store that has not answered by now is taken to be down.
const MAX_WAIT = 2000;

/** Waits for a call to a user's store, which may hang while its connection is down. */
export function within<Value>(
  timeout: number,
  cancellation: Cancellation,
  pending: Value | PromiseLike<Value>,
): Value | Promise<Value> {
  if (typeof (pending as Partial<PromiseLike<Value>>)?.then !== 'function') return pending as Value;
  let timer: NodeJS.Timeout | undefined;
  let stopListening: (() => void) | undefined;
  return new Promise<Value>((resolve, reject) => {
    (pending as PromiseLike<Value>).then(resolve, reject);
    stopListening = cancellation.listen(reject);
    const wait = Math.min(timeout, MAX_WAIT);
    timer = setTimeout(() => reject(new Error(`no answer in ${wait} ms`)), wait);
  }).finally(() => {
    clearTimeout(timer);
    stopListening?.();
  });
}
