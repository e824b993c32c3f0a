import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import { runInScope } from './run-in-scope';
import { stackScope } from './scope';

describe.each([
  ['AsyncLocalStorage', new AsyncLocalStorage()],
  ['the browser fallback', stackScope()],
])('with %s', (_, scope) => {
  class Query {
    #filters = [];
    runs = 0;
    where(filter) {
      this.#filters.push(filter);
      return this;
    }
    then(resolve, reject) {
      this.runs++;
      return tick()
        .then(() => [scope.getStore(), ...this.#filters])
        .then(resolve, reject);
    }
  }

  test('a query stays lazy and chainable, and runs once in the scope', async () => {
    const query = runInScope(scope, 'in', () => new Query());
    await tick();
    expect([query.runs, query instanceof Query]).toEqual([0, true]);
    expect(await query.where('a')).toEqual(['in', 'a']);
    expect([query.runs, scope.getStore()]).toEqual([1, undefined]);
  });

  test("the caller's handlers run outside the scope", async () => {
    const query = runInScope(scope, 'in', () => new Query());
    expect(await query.then(() => scope.getStore())).toBeUndefined();
  });

  test('the innermost scope wins', async () => {
    const inner = () => runInScope(scope, 'inner', () => new Query());
    expect(await runInScope(scope, 'outer', inner)).toEqual(['inner']);
  });

  test('a frozen thenable and a lazy subclass of Promise see the scope', async () => {
    const then = (resolve) => Promise.resolve(scope.getStore()).then(resolve);
    class Lazy extends Promise {
      then(resolve) {
        return then(resolve);
      }
    }
    expect(await runInScope(scope, 'in', () => Object.freeze({ then }))).toBe('in');
    expect(await runInScope(scope, 'in', () => new Lazy(() => {}))).toBe('in');
  });

  test('a failure in then rejects, and ends the scope', async () => {
    const failing = runInScope(scope, 'in', () => ({ then: () => JSON.parse('') }));
    await expect(Promise.resolve(failing)).rejects.toThrow('JSON');
    expect(scope.getStore()).toBeUndefined();
  });
});

test('any other result comes back as it is', () => {
  for (const result of [undefined, null, 1, {}, { then: 1 }, Promise.resolve(), tick()]) {
    expect(runInScope(new AsyncLocalStorage(), 'in', () => result)).toBe(result);
  }
});
