import { types } from 'node:util';
import { FUNCTION } from '@zf/core/check';
import { CommonsError } from '../commons-error';
import { aCount, checkArgument } from '../operation/rules';
import type { Values } from '../operation/state';
import { assertCalls, type Filter } from './assertions';
import type { MockEntry } from './entry';
import type { MockCall, MockControls } from './types';

// A mock is never executed, and its id is the one that it was made for.
const NOT_SETTERS = new Set(['constructor', 'execute', 'run', 'setId']);

class Controls implements MockControls<unknown, Values> {
  readonly #entry: MockEntry;

  constructor(
    entry: MockEntry,
    readonly restore: () => void,
  ) {
    this.#entry = entry;
  }

  get calls(): readonly MockCall<Values>[] {
    return [...this.#entry.calls];
  }

  disable(): this {
    this.#entry.behaviour = ({ settings }, _, operation) => operation.disabledResult(settings);
    return this;
  }

  returns(result: unknown): this {
    return this.runs(() => result);
  }

  returnsSequence(...results: unknown[]): this {
    let used = 0;
    this.#entry.behaviour = () => {
      if (used++ >= results.length) {
        const message = `this is call ${used}, and the mock's sequence has ${results.length}`;
        throw new CommonsError('MOCK_EXHAUSTED', message, { limit: results.length, actual: used });
      }
      const result = results[used - 1];
      if (!(result instanceof Error || types.isNativeError(result))) return result;
      this.#entry.thrown.add(result);
      throw result;
    };
    return this;
  }

  throws(error: Error): this {
    checkArgument('error', error, ['an error', (value) => value != null]);
    return this.runs(() => Promise.reject(error));
  }

  runs(replacement: Parameters<MockEntry['replaceWith']>[0]): this {
    checkArgument('replacement', replacement, FUNCTION);
    this.#entry.replaceWith(replacement);
    return this;
  }

  assertCalled(filter?: Filter): this {
    assertCalls(this.#entry, null, filter);
    return this;
  }

  assertCalledTimes(times: number, filter?: Filter): this {
    checkArgument('times', times, aCount);
    assertCalls(this.#entry, times, filter);
    return this;
  }

  assertNotCalled(filter?: Filter): this {
    return this.assertCalledTimes(0, filter);
  }
}

/** The object that a test holds: the controls, and a stand-in for each setter of the operation. */
export function createMock(entry: MockEntry, restore: () => void): object {
  const mock = new Controls(entry, restore);
  for (const setter of methodsOf(entry.template)) {
    if (NOT_SETTERS.has(setter) || setter in mock) continue;
    const value = (...args: unknown[]): object => {
      entry.callSetter(setter, args);
      return mock;
    };
    Object.defineProperty(mock, setter, { value });
  }
  return mock;
}

function* methodsOf(operation: object): Generator<string> {
  for (let owner: unknown = operation; owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function') yield name;
    }
  }
}
