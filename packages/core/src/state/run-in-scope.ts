import type { Scope } from './scope';

type Method = (...args: unknown[]) => unknown;

/**
 * Like `scope.run`, but also covers a lazy thenable that `callback` returns, such as a query builder
 * that starts its work in `then`. That comes back as a proxy whose methods run in the scope, so it
 * stays lazy and chainable. Any other result, a native promise included, comes back as it is.
 */
export function runInScope<T, Result>(scope: Scope<T>, value: T, callback: () => Result): Result {
  const result = scope.run(value, callback);
  if (!isLazyThenable(result)) return result;
  // A proxy may not replace the members of a frozen target.
  const target = Object.isFrozen(result) ? (Object.create(result) as object) : result;
  return new Proxy(target, {
    get(_, key) {
      const member: unknown = Reflect.get(result, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return new Proxy(member as Method, {
        apply(method, _this, args: unknown[]) {
          if (key !== 'then' && key !== 'catch' && key !== 'finally') {
            return runInScope(scope, value, () => method.apply(result, args));
          }
          // The work runs in the scope, and the caller's handlers outside it.
          const work = scope.run(
            value,
            () => new Promise((resolve, reject) => void result.then(resolve, reject)),
          );
          return (work[key] as Method)(...args);
        },
      });
    },
  }) as Result;
}

function isLazyThenable(value: unknown): value is PromiseLike<unknown> {
  const then: unknown = Reflect.get(Object(value), 'then');
  // `instanceof` would miss another realm's promise, and take a lazy subclass for a native one.
  return typeof then === 'function' && String(then) !== String(Promise.prototype.then);
}
