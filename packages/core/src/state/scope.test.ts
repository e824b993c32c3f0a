import { stackScope } from './scope';

test('without AsyncLocalStorage, scopes that end out of order still restore', async () => {
  const scope = stackScope();
  let endFirst, failSecond;
  const first = scope.run('first', () => new Promise((resolve) => (endFirst = resolve)));
  const second = scope.run('second', () => new Promise((_, reject) => (failSecond = reject)));
  expect(scope.run('inner', () => scope.getStore())).toBe('inner');
  endFirst(1);
  expect([await first, scope.getStore()]).toEqual([1, 'second']);
  failSecond(new Error('failed'));
  await expect(second).rejects.toThrow('failed');
  expect(() => scope.run('third', () => JSON.parse(''))).toThrow();
  expect(scope.getStore()).toBeUndefined();
});

test('without AsyncLocalStorage, a timer that outlives the call has no scope', async () => {
  const scope = stackScope();
  const seen = new Promise((resolve) => {
    scope.run('in', () => setTimeout(() => resolve(scope.getStore())));
  });
  expect(await seen).toBeUndefined();
});
