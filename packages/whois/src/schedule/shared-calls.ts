import { Cancellation } from './cancellation';

interface Call<Value> {
  readonly promise: Promise<Value>;
  readonly cancellation: Cancellation;
  callers: number;
}

/** Lets callers with the same key share one piece of work, which stops when the last one leaves. */
export class SharedCalls<Value> {
  readonly #calls = new Map<string, Call<Value>>();

  run(
    key: string,
    caller: Cancellation | undefined,
    work: (cancellation: Cancellation) => Promise<Value>,
  ): Promise<Value> {
    return new Promise((resolve, reject) => {
      const stopListening = caller?.listen((error) => {
        reject(error);
        if (--call.callers > 0) return;
        this.#forget(key, call);
        call.cancellation.cancel(error);
      });
      const call = this.#calls.get(key) ?? this.#start(key, work);
      call.callers++;
      const end = (): void => {
        stopListening?.();
        this.#forget(key, call);
      };
      call.promise.then(
        (value) => {
          end();
          resolve(value);
        },
        (error: unknown) => {
          end();
          reject(error);
        },
      );
    });
  }

  #start(key: string, work: (cancellation: Cancellation) => Promise<Value>): Call<Value> {
    const cancellation = new Cancellation();
    const call = { promise: work(cancellation), cancellation, callers: 0 };
    this.#calls.set(key, call);
    return call;
  }

  #forget(key: string, call: Call<Value>): void {
    if (this.#calls.get(key) === call) this.#calls.delete(key);
  }
}
