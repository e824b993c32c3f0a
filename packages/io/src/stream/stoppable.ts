import { IoError } from '../errors/io-error';
import { Lifetime } from './lifetime';

/**
 * A generator that can be stopped while it waits. A plain one holds back `return` and `throw` until
 * its next value, which an idle source may never give, and skips its `finally` if it never started.
 */
export function stoppable<T>(
  generate: (call: Lifetime) => AsyncGenerator<T, void, undefined>,
  onStop?: () => void,
): AsyncGenerator<T, void, undefined> {
  const call = new Lifetime();
  const generator = generate(call);
  const { return: finish, throw: fail } = generator;
  const stop = (): void => {
    call.end(new IoError('CLOSED', 'the iterator was stopped'));
    onStop?.();
  };
  generator.return = (value) => {
    stop();
    return finish.call(generator, value);
  };
  generator.throw = (error) => {
    stop();
    return fail.call(generator, error);
  };
  return generator;
}
